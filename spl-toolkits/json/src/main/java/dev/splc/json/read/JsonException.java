package dev.splc.json.read;

import dev.splc.runtime.SplException;
import org.jspecify.annotations.Nullable;

/** Text that is not JSON, or a value that does not fit its type. It is often caught, so it has no stack trace. */
public final class JsonException extends SplException {
    private static final long serialVersionUID = 1;

    private final String problem;
    private final String path;
    private final @Nullable Fault fault;
    private final int offset;

    /** A value that does not fit. */
    JsonException(String problem) {
        this(problem, "", null, 0);
    }

    JsonException(String problem, Fault fault, int offset) {
        this(problem, "", fault, offset);
    }

    private JsonException(String problem, String path, @Nullable Fault fault, int offset) {
        super(
                path.isEmpty()
                        ? problem
                        : (path.startsWith(".") ? "attribute " + path.substring(1) : "element " + path) + ": "
                                + problem);
        this.problem = problem;
        this.path = path;
        this.fault = fault;
        this.offset = offset;
    }

    /** The same problem, seen from the value that holds the faulty one at a step such as {@code .name} or {@code [2]}. */
    static JsonException within(String step, SplException cause) {
        return cause instanceof JsonException inner
                ? new JsonException(inner.problem, step + inner.path, inner.fault, inner.offset)
                : new JsonException(String.valueOf(cause.getMessage()), step, null, 0);
    }

    /** Null if the syntax is right. */
    public @Nullable Fault fault() {
        return fault;
    }

    /** The bytes before the fault. */
    public int offset() {
        return offset;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
