package dev.splc.vail.operator;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.EventLines;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.vail.remote.Listener;
import dev.splc.vail.run.PrintedEvents;

/** Runs a program alone, on JSON Lines and HTTP requests. The main composite of {@link Language} invokes it. */
public final class StandaloneOperator implements PrimitiveOperator {
    static final String NAME = "VailRun";

    @Override
    public OperatorModel model() {
        return OperatorModel.builder(
                        Language.NAMESPACE,
                        NAME,
                        "Runs VAIL on the lines of `--events` and prints what it publishes. `splc run FOLDER` invokes it.")
                .parameter(RulesOperator.programParameter())
                .trait(OperatorModel.Trait.REPLAYS)
                .trait(OperatorModel.Trait.NO_LOGIC)
                .guest((instance, context) -> Application.read(context))
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        CodeBlock context = operator.context();
        String host = new HostCode(operator)
                .add(
                        CodeBlock.of("new $T($L)", PrintedEvents.class, context),
                        CodeBlock.of("$L.runFlag($S)", context, Language.DATABASE_FLAG),
                        true);
        operator.onOpen(CodeBlock.builder()
                .addStatement("$T.startIfAsked($N.engine(), $L::runFlag)", Listener.class, host, context)
                .addStatement("$N.requireWork()", host)
                .build());
        EventLines.read(
                operator, CodeBlock.of("$N.deliver(event);\n", host), CodeBlock.of("$N.endOfEvents();\n", host));
    }
}
