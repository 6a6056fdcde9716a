package dev.splc.eventscript.operator;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;

/** Runs scripts alone, on JSON Lines. The main composite of {@link Language} invokes it. */
public final class StandaloneOperator implements PrimitiveOperator {
    static final String NAME = "EventScriptRun";

    @Override
    public OperatorModel model() {
        return Scripts.model(
                        NAME,
                        "Runs scripts on the lines of `--events` and prints what they emit. `splc run x.es` invokes it.")
                .trait(OperatorModel.Trait.REPLAYS)
                .trait(OperatorModel.Trait.NO_LOGIC)
                .guest(Scripts::compile)
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new StandaloneGenerator(operator).generate();
    }
}
