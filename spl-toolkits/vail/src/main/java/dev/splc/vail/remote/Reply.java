package dev.splc.vail.remote;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One result or failure of one node. */
public final class Reply {
    private final Execution execution;
    private final Map<String, @Nullable Object> node;
    private final @Nullable Object value;
    private final @Nullable VailError error;

    Reply(Execution execution, Map<String, @Nullable Object> node, @Nullable Object value, @Nullable VailError error) {
        this.execution = execution;
        this.node = node;
        this.value = value;
        this.error = error;
    }

    Reply with(@Nullable Object item) {
        return new Reply(execution, node, item, null);
    }

    public boolean failed() {
        return error != null;
    }

    public @Nullable Object value() {
        return value;
    }

    /** What CONTEXT TO and ON REMOTE ERROR bind. */
    public Map<String, @Nullable Object> status() {
        return error == null
                ? Values.object("node", node, "status", "SUCCESS")
                : Values.object("node", node, "status", "FAILURE", "error", error.toObject());
    }

    /** The language has a failure without a handler ignored, but it does not go unsaid. */
    public void ignore() {
        if (error != null) {
            execution.log(
                    LogLevel.WARN,
                    "ignored a failure of the node " + node.get("name") + ": " + error.getMessage() + " ["
                            + error.code() + "]");
        }
    }
}
