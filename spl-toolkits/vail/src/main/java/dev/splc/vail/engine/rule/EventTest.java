package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Execution;
import org.jspecify.annotations.Nullable;

/** A condition on the events in a rule's slots, which it leaves unchanged. */
public interface EventTest {
    boolean test(Execution execution, @Nullable Object[] events);
}
