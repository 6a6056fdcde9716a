package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.engine.Origin;
import dev.splc.vail.engine.Reply;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How rules get their code run. */
public interface RuleRunner {
    /** Runs code of a rule, and logs its error; the result is then null. */
    <T extends @Nullable Object> @Nullable T contained(Origin rule, @Nullable Reply reply, Function<Execution, T> code);

    /** Runs code of a rule, and throws its error. It is recorded unless the run is only a trial. */
    <T extends @Nullable Object> T exposed(Origin rule, boolean isTrial, Function<Execution, T> code);

    void warn(String message);
}
