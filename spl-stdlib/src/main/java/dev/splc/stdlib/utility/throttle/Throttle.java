package dev.splc.stdlib.utility.throttle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;

/** Slows a stream to a given rate. */
public final class Throttle implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Throttle", "Slows a stream to a given rate by making its sender wait.")
            .input(InputModel.of("The stream to slow."))
            .output(OutputModel.likeInput("The same stream.", OutputModel.Punctuation.PRESERVING))
            .parameter(ParameterModel.startup("rate", UtilityRules.FLOAT64, "Tuples per second.")
                    .required())
            .parameter(ParameterModel.startup(
                    "period",
                    UtilityRules.FLOAT64,
                    "The seconds over which the rate is averaged: after a lull, so many seconds' worth of tuples pass at once."
                            + " By default, the time of ten tuples."))
            .parameter(ParameterModel.constant(
                    "includePunctuations",
                    UtilityRules.BOOLEAN,
                    "Whether window markers count as tuples; false by default."))
            .parameter(ParameterModel.constant(
                    "precise",
                    UtilityRules.BOOLEAN,
                    "Whether to spend the last of each wait spinning, not asleep; false by default."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        CodeBlock rate = UtilityCode.value(operator, "rate");
        String pacer = UtilityCode.statefulHelper(
                operator,
                ClassName.get(Pacer.class),
                "pacer",
                rate,
                UtilityCode.valueOr(operator, "period", CodeBlock.of("10 / $L", rate)),
                CodeBlock.of("$L", operator.instance().flag("precise", false)));
        CodeBlock wait = CodeBlock.of("$N.awaitTurn();\n", pacer);
        operator.onTuple(
                0, wait.toBuilder().add(operator.submit(0, operator.tuple())).build());
        if (operator.instance().flag("includePunctuations", false)) {
            operator.onWindowMarker(0, wait);
        }
    }
}
