package dev.splc.vail.engine;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The latest instances of the resources {@code logs} and {@code ArsRuleSnapshot}. */
final class Journal {
    private static final int KEPT = 1000;
    private static final String ERROR_EVENT = "/types/ArsRuleSnapshot/insert";

    final Deque<Map<String, @Nullable Object>> messages = new ArrayDeque<>();
    final Deque<Map<String, @Nullable Object>> errors = new ArrayDeque<>();

    private final Engine engine;

    Journal(Engine engine) {
        this.engine = engine;
    }

    void recordMessage(String name, LogLevel level, String message) {
        keep(
                messages,
                Values.object("name", name, "level", level.name(), "message", message, "timestamp", engine.now()));
    }

    void recordError(String name, String place, VailError error) {
        Map<String, @Nullable Object> snapshot = Values.object(
                "entryType",
                "error",
                "name",
                name,
                "location",
                place,
                "error",
                Values.copy(error.toObject()),
                "timestamp",
                engine.now());
        keep(errors, snapshot);
        if (engine.rules.listensTo(ERROR_EVENT)) {
            engine.cascade.addErrorReport(() -> engine.publisher.dispatch(ERROR_EVENT, snapshot, null, null));
        }
    }

    private static void keep(Deque<Map<String, @Nullable Object>> entries, Map<String, @Nullable Object> entry) {
        if (entries.size() == KEPT) {
            entries.removeFirst();
        }
        entries.addLast(entry);
    }
}
