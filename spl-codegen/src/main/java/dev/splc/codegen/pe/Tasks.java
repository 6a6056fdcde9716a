package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The activities and timers of one operator, numbered together in the order of their declaration. */
final class Tasks {
    /**
     * One activity or timer.
     *
     * @param timerField null for an activity
     */
    record Task(CodeBlock call, @Nullable String timerField) {}

    private final List<Task> all = new ArrayList<>();
    private final Set<Integer> portsWithOwnThread = new HashSet<>();

    void addActivity(CodeBlock call) {
        all.add(new Task(call, null));
    }

    void addTimer(CodeBlock call, String field) {
        all.add(new Task(call, field));
    }

    void giveOwnThread(int outputPort) {
        portsWithOwnThread.add(outputPort);
    }

    List<Task> all() {
        return Collections.unmodifiableList(all);
    }

    boolean hasTimer() {
        return all.stream().anyMatch(task -> task.timerField() != null);
    }

    boolean hasOwnThread(int outputPort) {
        return portsWithOwnThread.contains(outputPort);
    }
}
