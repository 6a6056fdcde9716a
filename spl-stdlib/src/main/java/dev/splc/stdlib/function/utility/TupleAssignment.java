package dev.splc.stdlib.function.utility;

import dev.splc.runtime.value.OptionalType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Which attributes {@code assignFrom} copies between two tuple types, worked out once for each pair. */
final class TupleAssignment {
    /** Kept with the target's class, so that it goes when the application's classes do. */
    private static final ClassValue<Map<TupleType<?>, TupleAssignment>> BY_SOURCE_TYPE = new ClassValue<>() {
        @Override
        protected Map<TupleType<?>, TupleAssignment> computeValue(Class<?> targetClass) {
            return new ConcurrentHashMap<>();
        }
    };

    private final TupleType<?> targetType;
    private final List<Step> steps = new ArrayList<>();

    /** Copies one attribute, or with {@code nested} the matching part of one. */
    private record Step(
            int target,
            int source,
            ValueType<@Nullable Object> type,
            @Nullable TupleAssignment nested) {}

    private TupleAssignment(TupleType<?> targetType, TupleType<?> sourceType) {
        this.targetType = targetType;
        for (int target = 0; target < targetType.size(); target++) {
            int source = sourceType.indexOf(targetType.attributeName(target));
            if (source < 0) {
                continue;
            }
            ValueType<?> to = targetType.attributeType(target);
            ValueType<?> from = sourceType.attributeType(source);
            if (isSame(to, from) || (to instanceof OptionalType<?> optional && isSame(optional.presentType(), from))) {
                steps.add(new Step(target, source, sourceType.attributeType(source), null));
            } else if (to instanceof TupleType<?> toTuple && from instanceof TupleType<?> fromTuple) {
                steps.add(new Step(
                        target, source, sourceType.attributeType(source), new TupleAssignment(toTuple, fromTuple)));
            }
        }
    }

    static TupleAssignment between(Tuple target, Tuple source) {
        Map<TupleType<?>, TupleAssignment> known = BY_SOURCE_TYPE.get(target.getClass());
        TupleAssignment assignment = known.get(source.type());
        // A hand-written tuple class may serve several types.
        if (assignment == null || !assignment.targetType.equals(target.type())) {
            assignment = new TupleAssignment(target.type(), source.type());
            known.put(source.type(), assignment);
        }
        return assignment;
    }

    private static boolean isSame(ValueType<?> a, ValueType<?> b) {
        return a.name().equals(b.name());
    }

    void apply(Tuple target, Tuple source) {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            Object value = source.get(step.source());
            TupleAssignment nested = step.nested();
            if (nested == null) {
                target.set(step.target(), value == null ? null : step.type().copy(value));
            } else {
                Tuple part = ((Tuple) Objects.requireNonNull(target.get(step.target()))).shallowCopy();
                nested.apply(part, (Tuple) Objects.requireNonNull(value));
                target.set(step.target(), part);
            }
        }
    }
}
