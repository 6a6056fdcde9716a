package dev.splc.stdlib.utility.barrier;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.stdlib.utility.rendezvous.RendezvousCode;
import dev.splc.stdlib.utility.rendezvous.RendezvousModel;

/** Combines one tuple from each input port. */
public final class Barrier implements PrimitiveOperator {
    private static final OperatorModel MODEL = RendezvousModel.builder(
                    "Barrier", "Combines the oldest tuple of each input port into one.")
            .output(OutputModel.of(
                    "One tuple for each match.", OutputModel.Punctuation.FREE, OutputModel.Assignments.AUTOMATIC))
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new RendezvousCode(operator).generate(match -> operator.emit(0, match));
    }
}
