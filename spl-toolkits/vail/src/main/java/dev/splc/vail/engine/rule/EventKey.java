package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Execution;
import org.jspecify.annotations.Nullable;

/** One side of an equality between the events in a rule's slots. */
public interface EventKey {
    @Nullable
    Object of(Execution execution, @Nullable Object[] events);
}
