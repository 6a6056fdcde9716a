package dev.splc.frontend.check.scope;

import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.graph.Execution;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.type.TupleType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A stream of one composite instance. */
public final class StreamNode {
    private final Lazy<TupleType> type;
    private InputPort.@Nullable Source source;
    private @Nullable StreamNode inner;
    private ParallelRegion.@Nullable Entry entry;
    private final List<BiFunction<Integer, TupleType, Execution.View>> views = new ArrayList<>();

    public StreamNode(Lazy<TupleType> type) {
        this.type = type;
    }

    public Lazy<TupleType> type() {
        return type;
    }

    public void comesFrom(InputPort.Source primitivePort) {
        source = primitivePort;
    }

    /** Makes this stream the outside of a composite's output port. */
    public void comesFrom(StreamNode streamInside) {
        inner = streamInside;
        streamInside.views.addAll(views);
    }

    /** This stream, as the channels of a parallel region see it. */
    public StreamNode entering(ParallelRegion.Entry region) {
        StreamNode inside = new StreamNode(type);
        inside.inner = this;
        inside.entry = region;
        return inside;
    }

    /** Takes what checks a view, given the index and type of the primitive operator's port. */
    public void addView(BiFunction<Integer, TupleType, Execution.View> view) {
        views.add(view);
    }

    public List<BiFunction<Integer, TupleType, Execution.View>> views() {
        return List.copyOf(views);
    }

    /** The primitive operator's port behind this stream; nothing if its invocation was rejected. */
    public Optional<InputPort.Source> source() {
        Optional<InputPort.Source> found = inner != null ? inner.source() : Optional.ofNullable(source);
        return found.map(port -> new InputPort.Source(
                port.operator(),
                port.port(),
                Stream.concat(port.entries().stream(), Stream.ofNullable(entry)).toList()));
    }
}
