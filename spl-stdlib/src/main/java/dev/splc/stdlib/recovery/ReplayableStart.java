package dev.splc.stdlib.recovery;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.recovery.RegionMark;

/** Starts a consistent region behind a source that cannot replay. The host keeps what enters any region. */
public final class ReplayableStart implements PrimitiveOperator {
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "ReplayableStart",
                    "Starts a periodic consistent region, and replays its input since the latest checkpoint on a reset.")
            .input(InputModel.of("A stream from outside the region."))
            .output(OutputModel.likeInput("The same stream.", OutputModel.Punctuation.PRESERVING))
            .trait(OperatorModel.Trait.NO_LOGIC)
            .rules(ReplayableStart::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        operator.onTuple(0, operator.submit(0, operator.tuple()));
    }

    private static void check(OperatorInstance instance, Problems problems) {
        if (RegionMark.of(instance).isEmpty()) {
            problems.warning(instance.span(), "ReplayableStart has no `@consistent`, and so only passes its stream on");
        }
    }
}
