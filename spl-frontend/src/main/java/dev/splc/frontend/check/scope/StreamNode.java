package dev.splc.frontend.check.scope;

import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.type.TupleType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A stream of one composite instance. */
public final class StreamNode {
    private final Lazy<TupleType> type;
    private InputPort.@Nullable Source source;
    private @Nullable StreamNode inner;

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
    }

    /** The primitive operator's port behind this stream; nothing if its invocation was rejected. */
    public Optional<InputPort.Source> source() {
        return inner != null ? inner.source() : Optional.ofNullable(source);
    }
}
