package dev.splc.stdlib.utility.custom;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;

/** An operator whose whole behaviour is its logic clause. */
public final class Custom implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility", "Custom", "Does what its logic says, which may submit tuples and punctuation.")
            .input(InputModel.of("Any streams. Without an input port, `onProcess` makes it a source.")
                    .repeated())
            .output(OutputModel.of(
                            "What the logic submits. Window markers are not forwarded; final punctuation is.",
                            OutputModel.Punctuation.GENERATING,
                            OutputModel.Assignments.NONE)
                    .repeated())
            .trait(OperatorModel.Trait.REPLAYS)
            .trait(OperatorModel.Trait.LOGIC_SUBMITS)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        // Every operator's class runs its logic clause.
    }
}
