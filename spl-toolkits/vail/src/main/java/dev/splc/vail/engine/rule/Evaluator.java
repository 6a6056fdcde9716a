package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Comparison;
import dev.splc.vail.value.VailError;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates the tests and keys of one rule on matches. A test that fails with an error is logged, and is false. */
final class Evaluator {
    private final RuleRunner runner;
    private final Rule rule;
    private final int[] slotOfBinding;
    private boolean isTentative;

    Evaluator(RuleRunner runner, Rule rule) {
        this.runner = runner;
        this.rule = rule;
        this.slotOfBinding = rule.trigger().bindings().stream()
                .mapToInt(Trigger.Binding::slot)
                .toArray();
    }

    /** Where bindings share an alias, it holds the event of the last. */
    @Nullable
    Object[] slots(Match match, boolean copies) {
        @Nullable Object[] slots = new Object[rule.slots()];
        for (int i = 0; i < slotOfBinding.length; i++) {
            Event event = match.events[i];
            if (event != null) {
                slots[slotOfBinding[i]] = copies ? event.copy() : event.shared();
            }
        }
        return slots;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean holds(@Nullable EventTest test, Match match) {
        return test == null
                || test == Constraint.NONE.test()
                || Boolean.TRUE.equals(evaluate(execution -> test.test(execution, slots(match, false))));
    }

    /** What equal keys share; null if that cannot be said, as for an array, which equals each of its elements. */
    @Nullable
    Object key(List<EventKey> keys, Match match) {
        if (keys.isEmpty()) {
            return keys;
        }
        @Nullable Object[] slots = slots(match, false);
        try {
            return runner.<@Nullable Object>exposed(rule.origin(), true, execution -> {
                @Nullable Object[] parts = new Object[keys.size()];
                for (int i = 0; i < parts.length; i++) {
                    Object value = keys.get(i).of(execution, slots);
                    if (value instanceof List) {
                        return null;
                    }
                    parts[i] = Comparison.bucket(value);
                }
                return parts.length == 1 && parts[0] != null ? parts[0] : Arrays.asList(parts);
            });
        } catch (VailError e) {
            // The whole constraint meets the same error, and reports it, once there is a partner.
            return null;
        }
    }

    /** Runs work on a partial match, whose missing events may make a test fail without that being an error. */
    void tentatively(Runnable work) {
        isTentative = true;
        try {
            work.run();
        } finally {
            isTentative = false;
        }
    }

    private @Nullable Boolean evaluate(Function<Execution, Boolean> code) {
        if (!isTentative) {
            return runner.contained(rule.origin(), null, code);
        }
        try {
            return runner.exposed(rule.origin(), true, code);
        } catch (VailError e) {
            return false;
        }
    }
}
