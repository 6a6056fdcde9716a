package dev.splc.e2e.guest;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.EventLines;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.spi.GuestLaunch;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.model.GuestCall;
import dev.splc.frontend.model.GuestProgram;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.events.EventWriter;
import dev.splc.runtime.pe.Flag;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * A toy language. A program is the name of an SPL function from int32 to int32. Each event is answered with that
 * function of its value, and sets an alarm that rings after {@code --delay} seconds.
 */
final class AlarmToolkit implements Toolkit, GuestLanguage.Standalone, PrimitiveOperator {
    private record Alarm(GuestCall function, Span span) implements GuestProgram {
        @Override
        public String stateShape() {
            return "alarm";
        }
    }

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(this);
    }

    @Override
    public List<GuestLanguage> languages() {
        return List.of(this);
    }

    @Override
    public String name() {
        return "Alarm";
    }

    @Override
    public String extension() {
        return ".alarm";
    }

    @Override
    public List<Flag> runFlags() {
        return List.of(new Flag("--delay", Flag.Kind.SECONDS, "SECONDS", "Until the alarm rings."));
    }

    @Override
    public String mainComposite(GuestLaunch launch) {
        return "composite Main { graph () as Run = toy::Alarm() { param program: " + launch.pathLiterals() + "; } }";
    }

    @Override
    public OperatorModel model() {
        return OperatorModel.builder("toy", "Alarm", "")
                .parameter(ParameterModel.constant("program", TypeRule.of(Primitive.RSTRING), "")
                        .oneOrMore())
                .trait(OperatorModel.Trait.REPLAYS)
                .guest((instance, context) -> {
                    SourceFile file = context.files("program", ".alarm").get(0);
                    String name = file.text().strip();
                    Span span = new Span(
                            file, file.text().indexOf(name), file.text().indexOf(name) + name.length());
                    return context.function(name, List.of(Primitive.INT32), span)
                            .map(call -> new Alarm(call, span));
                })
                .build();
    }

    @Override
    public void generate(OperatorBuilder operator) {
        Alarm alarm = operator.instance().guest(Alarm.class);
        ClassName guard = operator.className("Guard");
        operator.topLevelType(TypeSpec.classBuilder(guard)
                .addMethod(MethodSpec.methodBuilder("pass")
                        .addModifiers(Modifier.STATIC)
                        .returns(int.class)
                        .addParameter(int.class, "value")
                        .addCode(operator.locate(alarm.span()))
                        .addCode("if (value == 13) throw new $T($S);\nreturn value;\n", SplException.class, "unlucky")
                        .build())
                .build());
        String answer = operator.resource("answer", "Answer".getBytes(StandardCharsets.UTF_8));
        String writer = operator.field(TypeName.get(EventWriter.class), "writer");
        operator.onOpen(CodeBlock.of("$N = new $T(context);\n", writer, EventWriter.class));
        String timer = operator.timer(
                "ring",
                CodeBlock.of(
                        "try { $1N.begin($2S).writeNull(); $1N.end(); } catch ($3T e) { throw new $4T(e); }\n",
                        writer,
                        "Ring",
                        IOException.class,
                        UncheckedIOException.class));
        CodeBlock onEvent = CodeBlock.builder()
                .addStatement("String name = new String(context.openResource($S).readAllBytes(), $S)", answer, "UTF-8")
                .addStatement("int value = $T.pass(event.value().getIntValue())", guard)
                .addStatement(
                        "$N.begin(name).writeNumber($L)",
                        writer,
                        operator.call(alarm.function(), List.of(CodeBlock.of("value"))))
                .addStatement("$N.end()", writer)
                .addStatement(
                        "$N.startOnce($T.nanos(Double.parseDouble(context.runFlag($S))))",
                        timer,
                        Clock.class,
                        "--delay")
                .build();
        EventLines.read(operator, onEvent, CodeBlock.of("context.requestShutdown();\n"));
    }
}
