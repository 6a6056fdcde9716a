package dev.splc.stdlib.recovery;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;

/** Stands where IBM's runtime wants a coordinator for consistent regions. Here the host is that coordinator. */
public final class JobControlPlane implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.control",
                    "JobControlPlane",
                    "Optional beside consistent regions, which the run coordinates with or without it.")
            .trait(OperatorModel.Trait.NO_LOGIC)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        // It has no ports and no state.
    }
}
