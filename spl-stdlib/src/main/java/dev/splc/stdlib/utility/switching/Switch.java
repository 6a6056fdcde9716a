package dev.splc.stdlib.utility.switching;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.utility.valve.ValveCode;

/** Stops and starts a stream at the bidding of another. */
public final class Switch implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "Switch",
                    "Stops and starts a stream at the bidding of another. Nothing is dropped or buffered.")
            .input(InputModel.of("The data, whose tuples and punctuation wait while the status is false."))
            .input(InputModel.of("Tuples that set the status.").control())
            .output(OutputModel.likeInput("The data.", OutputModel.Punctuation.PRESERVING))
            .parameter(ParameterModel.perTuple("status", UtilityRules.BOOLEAN, "Whether data may flow from now on.")
                    .overPort(1)
                    .required())
            .parameter(ParameterModel.startup(
                    "initialStatus", UtilityRules.BOOLEAN, "Whether data may flow at first; false by default."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        String valve =
                ValveCode.generate(operator, Status.class, UtilityCode.valueOr(operator, "initialStatus", false));
        Expr status = operator.instance().values("status").get(0);
        CodeBlock endIfDue =
                UtilityCode.when(CodeBlock.of("$N.releasesFinalMarker()", valve), operator.submitFinalMarker(0));
        operator.onTuple(
                1,
                CodeBlock.builder()
                        .add(operator.locate(status.span()))
                        .add("$N.set($L);\n", valve, operator.read(status, operator.arriving(1)))
                        .add(endIfDue)
                        .build());
        operator.onFinalMarker(0, CodeBlock.of("$N.holdFinalMarker();\n$L", valve, endIfDue));
    }
}
