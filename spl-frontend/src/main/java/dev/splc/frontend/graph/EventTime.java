package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An {@code @eventTime} annotation. The attribute carries event time on the operator's outputs and on every stream
 * downstream that has it.
 *
 * @param nanosPerTick the resolution of an integer attribute
 * @param lag float64 seconds, as is {@code minimumGap}
 */
@PublicApi
public record EventTime(String attribute, long nanosPerTick, Expr lag, Expr minimumGap, Span span) {
    /** Whether tuples of this type have the attribute, with a type that can hold event time. */
    public boolean isCarriedBy(TupleType type) {
        int index = type.indexOf(attribute);
        return index >= 0
                && Set.<Type>of(Primitive.TIMESTAMP, Primitive.INT64, Primitive.UINT64)
                        .contains(type.attribute(index).type());
    }

    /**
     * The first annotation on each path upstream of a port; empty if a path cannot be followed.
     *
     * @param operators by index; null for one that has errors
     */
    public static Optional<List<EventTime>> upstreamOf(
            InputPort port, IntFunction<@Nullable OperatorInstance> operators) {
        List<EventTime> found = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        Deque<InputPort> waiting = new ArrayDeque<>(List.of(port));
        while (!waiting.isEmpty()) {
            List<InputPort.Source> sources = waiting.removeFirst().sources();
            if (sources.isEmpty()) {
                return Optional.empty();
            }
            for (InputPort.Source source : sources) {
                OperatorInstance producer = operators.apply(source.operator());
                if (producer == null) {
                    return Optional.empty();
                } else if (!seen.add(producer.index())) {
                    continue;
                }
                if (producer.eventTime() == null) {
                    waiting.addAll(producer.inputs());
                } else {
                    found.add(producer.eventTime());
                }
            }
        }
        return Optional.of(found);
    }
}
