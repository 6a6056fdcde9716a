package dev.splc.vail.engine;

import dev.splc.vail.engine.rule.RuleRunner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives each piece of a rule's code an execution of its own. */
final class RuleCalls implements RuleRunner {
    private final Engine engine;

    RuleCalls(Engine engine) {
        this.engine = engine;
    }

    private Execution executionOf(Origin rule, @Nullable Reply reply) {
        return new Execution(engine, rule, Caller.SYSTEM, StateAccess.GLOBAL, null, reply);
    }

    @Override
    public <T extends @Nullable Object> @Nullable T contained(
            Origin rule, @Nullable Reply reply, Function<Execution, T> code) {
        Execution execution = executionOf(rule, reply);
        return engine.faults.contain(execution, "rule", () -> code.apply(execution));
    }

    @Override
    public <T extends @Nullable Object> T exposed(Origin rule, boolean isTrial, Function<Execution, T> code) {
        Execution execution = executionOf(rule, null);
        Execution outer = engine.faults.running;
        engine.procedures.enter(rule.name());
        try {
            T result = code.apply(execution);
            engine.faults.running = outer;
            return result;
        } catch (RuntimeException e) {
            throw engine.faults.escaped(e, execution, !isTrial);
        } finally {
            engine.procedures.leave();
        }
    }

    @Override
    public void warn(String message) {
        engine.warn(message);
    }
}
