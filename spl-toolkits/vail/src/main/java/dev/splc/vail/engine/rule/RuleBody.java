package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Execution;
import org.jspecify.annotations.Nullable;

/** The statements of a rule, or of its {@code TIMEOUT} section. */
public interface RuleBody {
    /** There is a slot for each alias, null until its event has come. The events are the body's to change. */
    @Nullable
    Object run(Execution execution, @Nullable Object[] events);
}
