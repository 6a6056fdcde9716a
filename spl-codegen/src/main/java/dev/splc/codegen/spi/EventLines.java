package dev.splc.codegen.spi;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.events.Event;
import dev.splc.runtime.events.EventReader;
import java.io.IOException;
import javax.lang.model.element.Modifier;

/** Feeds an operator without input ports from {@code --events}. Its model should have the trait {@code REPLAYS}. */
@PublicApi
public final class EventLines {
    private EventLines() {}

    /**
     * Adds the activity that reads, and its place in the file to snapshots. Without the flag, no statement runs.
     *
     * @param onEvent sees the {@link Event} named {@code event}, once the clock has reached its time and the timers due
     *     by then have fired; it may throw {@code IOException}
     * @param atEnd runs after the last line; timers keep the run alive unless it requests shutdown
     */
    public static void read(OperatorBuilder operator, CodeBlock onEvent, CodeBlock atEnd) {
        String handler = operator.name("onEvent");
        operator.method(MethodSpec.methodBuilder(handler)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(Event.class, "event")
                .addException(IOException.class)
                .addCode(onEvent)
                .build());
        CodeBlock reader = CodeBlock.of("$T.of($L)", EventReader.class, operator.context());
        operator.activity(
                "readEvents",
                CodeBlock.builder()
                        .beginControlFlow("if ($L.run($L, this::$N))", reader, operator.context(), handler)
                        .add(atEnd)
                        .endControlFlow()
                        .build());
        operator.onSnapshot(CodeBlock.of("$L.save(out);\n", reader), CodeBlock.of("$L.restore(in);\n", reader));
    }
}
