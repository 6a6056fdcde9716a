package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.eventscript.pipeline.Stage;
import dev.splc.eventscript.runtime.Machine;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Adds a pipeline's machines to an operator, with their timers, snapshots and the calls from stage to stage. */
public final class PipelineCode {
    private final Support support;
    private final OperatorBuilder operator;
    private final Pipeline pipeline;
    private final Surroundings surroundings;
    private final List<MachineClass> classes = new ArrayList<>();
    private final List<String> fields = new ArrayList<>();

    private PipelineCode(Support support, Pipeline pipeline, Surroundings surroundings) {
        this.support = support;
        this.pipeline = pipeline;
        this.surroundings = surroundings;
        operator = support.operator;
    }

    public static PipelineCode generate(Support support, Pipeline pipeline, Surroundings surroundings) {
        PipelineCode code = new PipelineCode(support, pipeline, surroundings);
        for (Stage stage : pipeline.stages()) {
            MachineClass machine = new MachineClass(support, stage);
            code.classes.add(machine);
            code.fields.add(support.operator.field(machine.name, "stage" + code.fields.size()));
        }
        for (int stage = 0; stage < pipeline.stages().size(); stage++) {
            code.addStage(stage);
        }
        return code;
    }

    /** A statement that hands a frozen value to an input of a stage. */
    public CodeBlock deliver(Pipeline.Inlet inlet, CodeBlock value) {
        return CodeBlock.of(
                "$N.$N($L);\n",
                fields.get(inlet.stage()),
                classes.get(inlet.stage()).inputMethods.get(inlet.event().name()),
                value);
    }

    /** Statements for the end of the input, which do all that is due by then. */
    public CodeBlock catchUp() {
        return fields.stream()
                .map(field -> CodeBlock.of("$N.catchUp();\n", field))
                .collect(CodeBlock.joining(""));
    }

    private void addStage(int index) {
        Stage stage = pipeline.stages().get(index);
        String field = fields.get(index);
        Optional<CodeBlock> expiry = stage.script().isGrouped() ? surroundings.expiry(field) : Optional.empty();
        classes.get(index).write(emitters(index), expiry.isPresent());
        CodeBlock.Builder open =
                CodeBlock.builder().addStatement("$N = new $T($L)", field, classes.get(index).name, operator.context());
        expiry.ifPresent(open::add);
        if (expiry.isPresent()
                || stage.startsByItself()
                || !stage.script().timeMarkers().isEmpty()) {
            open.addStatement(
                    "$N.useTimer($N)", field, operator.timer("timer" + index, CodeBlock.of("$N.onTimer();\n", field)));
        }
        operator.onOpen(open.build());
        operator.onSnapshot(CodeBlock.of("$N.save(out);\n", field), CodeBlock.of("$N.restore(in);\n", field));
        operator.onClose(CodeBlock.builder()
                .beginControlFlow("if ($N != null)", field)
                .addStatement("$N.close()", field)
                .endControlFlow()
                .build());
    }

    private Map<String, String> emitters(int stage) {
        Script script = pipeline.stages().get(stage).script();
        Map<String, String> emitters = new HashMap<>();
        for (Script.Output output : script.outputs()) {
            CodeBlock statements = pipeline.receiver(new Pipeline.Outlet(stage, output))
                    .map(inlet -> deliver(
                            inlet,
                            new Conversions(support)
                                    .widen(output.type(), inlet.event().type(), CodeBlock.of("value"))))
                    .or(() -> surroundings.send(output.name(), output.type()))
                    .orElse(CodeBlock.of(""));
            emitters.put(output.name(), emitter(output, statements));
        }
        Script.Output error =
                new Script.Output(Script.ERROR_EVENT, DataType.Basic.STRING, new Span(script.file(), 0, 0));
        surroundings
                .send(error.name(), error.type())
                .ifPresent(statements -> emitters.put(error.name(), emitter(error, statements)));
        return emitters;
    }

    private String emitter(Script.Output output, CodeBlock statements) {
        String name = operator.name("send" + Support.word(output.name()));
        operator.method(MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(Machine.class, Support.MACHINE)
                .addParameter(support.typeName(output.type()), "value")
                .addStatement("$T $N = $L", String.class, Support.PLACE, support.place(output.span()))
                .addCode(statements)
                .build());
        return name;
    }
}
