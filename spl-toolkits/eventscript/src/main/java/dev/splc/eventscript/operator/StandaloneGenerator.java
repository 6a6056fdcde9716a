package dev.splc.eventscript.operator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.EventLines;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.eventscript.generate.PipelineCode;
import dev.splc.eventscript.generate.Support;
import dev.splc.eventscript.generate.Surroundings;
import dev.splc.eventscript.json.JsonPrinter;
import dev.splc.eventscript.json.JsonReader;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.runtime.SplException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Joins a pipeline to the lines of {@code --events} and to standard output. */
final class StandaloneGenerator implements Surroundings {
    private final OperatorBuilder operator;
    private final Pipeline pipeline;
    private final Support support;
    private final String printer;

    StandaloneGenerator(OperatorBuilder operator) {
        this.operator = operator;
        pipeline = operator.instance().guest(Pipeline.class);
        support = new Support(operator);
        printer = operator.field(ClassName.get(JsonPrinter.class), "printer");
    }

    void generate() {
        operator.onOpen(CodeBlock.of("$N = new $T($L);\n", printer, JsonPrinter.class, operator.context()));
        if (!pipeline.hasGroups()) {
            operator.onOpen(CodeBlock.builder()
                    .beginControlFlow("if ($L.runFlag($S) != null)", operator.context(), Language.IDLE_TIME_OUT)
                    .addStatement(
                            "throw new $T($S)",
                            SplException.class,
                            Language.IDLE_TIME_OUT + " expires groups, and the script has no group clause")
                    .endControlFlow()
                    .build());
        }
        PipelineCode code = PipelineCode.generate(support, pipeline, this);
        Map<String, List<Pipeline.Inlet>> entrances = pipeline.entrances();
        CodeBlock.Builder onEvent = CodeBlock.builder().beginControlFlow("switch (event.name())");
        entrances.forEach((name, inlets) -> onEvent.beginControlFlow("case $L ->", support.string(name))
                .add(deliver(code, inlets))
                .endControlFlow());
        onEvent.addStatement(
                        "default -> throw $T.unknownEvent(event, $L)",
                        JsonReader.class,
                        support.string(String.join(", ", entrances.keySet())))
                .endControlFlow();
        EventLines.read(
                operator,
                onEvent.build(),
                CodeBlock.of("$L$L.requestShutdown();\n", code.catchUp(), operator.context()));
    }

    /** Every stage's value is read before any is delivered, so that a line that is skipped has no effect. */
    private CodeBlock deliver(PipelineCode code, List<Pipeline.Inlet> inlets) {
        CodeBlock.Builder reads = CodeBlock.builder();
        CodeBlock.Builder deliveries = CodeBlock.builder();
        for (Pipeline.Inlet inlet : inlets) {
            DataType type = inlet.event().type();
            TypeName javaType = operator.java().typeName(SplTypes.of(type));
            String value = "value" + inlet.stage();
            reads.addStatement(
                    "$T $N = $T.read(event, $L)", javaType, value, JsonReader.class, support.descriptor(type));
            deliveries.add(code.deliver(inlet, CodeBlock.of("$N", value)));
        }
        return reads.add(deliveries.build()).build();
    }

    @Override
    public Optional<CodeBlock> send(String event, DataType type) {
        return Optional.of(CodeBlock.of("$N.print($L, value);\n", printer, support.string(event)));
    }

    @Override
    public Optional<CodeBlock> expiry(String machine) {
        return Optional.of(CodeBlock.of(
                "$N.expireIfAsked($L.runFlag($S));\n", machine, operator.context(), Language.IDLE_TIME_OUT));
    }
}
