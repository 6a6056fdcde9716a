package dev.splc.stdlib.utility.delay;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.utility.lane.LaneCode;

/** Holds each tuple and marker back for a fixed time. */
public final class Delay implements PrimitiveOperator {
    private static final int DEFAULT_BUFFER_SIZE = 1000;
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "Delay",
                    "Holds each tuple and marker back for a fixed time, keeping the gaps between them.")
            .input(InputModel.of("The stream to delay."))
            .output(OutputModel.likeInput(
                    "The same stream, on a thread of its own.", OutputModel.Punctuation.PRESERVING))
            .parameter(ParameterModel.startup("delay", UtilityRules.FLOAT64, "The time, in seconds.")
                    .required())
            .parameter(ParameterModel.startup(
                    "bufferSize",
                    UtilityRules.UINT32,
                    "How many items it holds before the sender has to wait; " + DEFAULT_BUFFER_SIZE
                            + " by default, and at least 1."))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        LaneCode.generate(
                operator,
                DelayLine.class,
                UtilityCode.valueOr(operator, "bufferSize", DEFAULT_BUFFER_SIZE),
                UtilityCode.value(operator, "delay"));
    }
}
