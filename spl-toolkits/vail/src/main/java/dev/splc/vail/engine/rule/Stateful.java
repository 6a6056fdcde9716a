package dev.splc.vail.engine.rule;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stage that remembers events and waits for the clock. */
interface Stateful {
    default void start() {}

    /** Forgets all, and cancels its alarm. */
    void clear();

    long waiting();

    List<@Nullable Object> save();

    void restore(List<@Nullable Object> saved);
}
