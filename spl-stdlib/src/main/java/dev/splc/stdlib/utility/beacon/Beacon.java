package dev.splc.stdlib.utility.beacon;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.frontend.type.Primitive;

/** A source that makes up its tuples. */
public final class Beacon implements PrimitiveOperator {
    private static final TypeRule SECONDS = TypeRule.of(Primitive.FLOAT64);

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Beacon", "Makes tuples from its output clause, at once or at intervals.")
            .output(OutputModel.of(
                    "The tuples, and a window marker after the last. Unassigned attributes have their type's default.",
                    OutputModel.Punctuation.GENERATING,
                    OutputModel.Assignments.PARTIAL))
            .parameter(ParameterModel.startup(
                    "iterations",
                    TypeRule.of(Primitive.UINT32, Primitive.INT32),
                    "How many tuples; without it there is no end."))
            .parameter(ParameterModel.startup("period", SECONDS, "Seconds to wait after each tuple but the last."))
            .parameter(ParameterModel.startup("initDelay", SECONDS, "Seconds to wait before the first tuple."))
            .parameter(ParameterModel.startup(
                    "triggerCount",
                    TypeRule.of(Primitive.UINT32),
                    "Tuples between operator-driven checkpoints; required for those, and an error elsewhere."))
            .outputFunction("uint64 IterationCount()", "The number of tuples before this one.")
            .outputFunction("<any T> T AsIs(T value)", "The value itself.")
            .trait(OperatorModel.Trait.NESTED_OUTPUT_FUNCTIONS)
            .trait(OperatorModel.Trait.REPLAYS)
            .trait(OperatorModel.Trait.TRIGGERS_CHECKPOINTS)
            .rules(Beacon::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new BeaconGenerator(operator).generate();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        boolean isDriven = RecoverySettings.isOperatorDriven(instance);
        if (isDriven && !instance.has("triggerCount")) {
            problems.error(instance.span(), "a Beacon that drives checkpoints needs the parameter `triggerCount`");
        } else if (!isDriven && instance.has("triggerCount")) {
            problems.error(
                    instance.spanOf("triggerCount"),
                    "`triggerCount` is only for a Beacon that starts an operator-driven consistent region, or has `checkpoint: operatorDriven`");
        }
    }
}
