package dev.splc.eventscript.operator;

import dev.splc.eventscript.automaton.Dfa;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.eventscript.pipeline.PipelineCompiler;
import dev.splc.eventscript.runtime.Machine;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.GuestContext;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import java.util.Optional;

/** The parameters and metrics that both operators have. */
final class Scripts {
    static final String NAMESPACE = "spl.eventscript";
    static final String EXTENSION = ".es";
    static final String SCRIPT = "script";
    static final String MAX_STATES = "maxStates";

    private Scripts() {}

    static OperatorModel.Builder model(String name, String doc) {
        return OperatorModel.builder(NAMESPACE, name, doc)
                .parameter(ParameterModel.constant(
                                SCRIPT,
                                TypeRule.of(Primitive.RSTRING),
                                "The script's file. Several files, or a folder of them, are the stages of a pipeline.")
                        .required()
                        .oneOrMore())
                .parameter(ParameterModel.constant(
                        MAX_STATES,
                        TypeRule.of(Primitive.INT32),
                        "The most states of a DFA, beyond which the fallback is used; " + Dfa.DEFAULT_STATE_LIMIT
                                + " by default. 0 asks for the fallback."))
                .metric(Machine.ERRORS_METRIC, "The `$error` events.")
                .metric(Machine.GROUPS_METRIC, "The instances of the state machines.")
                .metric(Machine.EXPIRED_METRIC, "The groups that were dropped as idle.")
                .rules((instance, problems) -> {
                    if (stateLimit(instance) < 0) {
                        problems.error(instance.spanOf(MAX_STATES), "`" + MAX_STATES + "` must not be negative");
                    }
                });
    }

    static Optional<Pipeline> compile(OperatorInstance instance, GuestContext context) {
        return new PipelineCompiler(context, stateLimit(instance)).compile(context.files(SCRIPT, EXTENSION));
    }

    private static int stateLimit(OperatorInstance instance) {
        return instance.constant(MAX_STATES, Integer.class).orElse(Dfa.DEFAULT_STATE_LIMIT);
    }
}
