package dev.splc.codegen.pe;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.GuestLanguage;
import dev.splc.codegen.syntax.StringLiterals;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Program;
import dev.splc.runtime.events.EventReader;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.EventInput;
import dev.splc.runtime.pe.Flag;
import dev.splc.runtime.pe.Host;
import dev.splc.runtime.pe.ProcessingElement;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the application's main class, which describes it to a host. */
final class MainClass {
    private MainClass() {}

    static TypeSpec build(
            ClassName name,
            Program program,
            List<ClassName> elements,
            @Nullable String dataDirectory,
            GuestLanguage.@Nullable Standalone language) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .superclass(Application.class)
                .addMethod(constructor(program, elements.size(), dataDirectory).toBuilder()
                        .addCode(declareFlags(language))
                        .build())
                .addMethods(language == null ? List.of() : List.of(readEvents()))
                .addMethod(MethodSpec.methodBuilder("main")
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .addParameter(String[].class, "arguments")
                        .addStatement(
                                "$T.runAndExit(new $T(), $T.class, arguments)",
                                Launcher.class,
                                name,
                                elements.isEmpty() ? name : elements.get(0))
                        .build())
                .addMethod(createElement(elements))
                .build();
    }

    private static MethodSpec constructor(Program program, int elementCount, @Nullable String dataDirectory) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PUBLIC)
                .addStatement("super($S, $L, $S)", program.mainComposite(), elementCount, dataDirectory);
        for (Program.SubmissionParameter parameter : program.submissionParameters()) {
            constructor.addStatement(
                    "declareParameter($S, $S, $L, $L)",
                    parameter.composite(),
                    parameter.name(),
                    parameter.isList(),
                    strings(parameter.defaults()));
        }
        Map<Integer, String> elementsByRegion = new HashMap<>();
        for (int element = 0; element < elementCount; element++) {
            int first = program.partitions().get(element).operators().get(0);
            elementsByRegion.merge(program.operators().get(first).execution().region(), ", " + element, String::concat);
        }
        for (ParallelRegion region : program.plan().regions()) {
            constructor.addStatement(
                    "declareRegion($S, $L, $L, $S$L)",
                    region.name(),
                    region.outer(),
                    region.width(),
                    region.widthParameter(),
                    elementsByRegion.getOrDefault(region.index(), ""));
        }
        return constructor.build();
    }

    private static CodeBlock declareFlags(GuestLanguage.@Nullable Standalone language) {
        CodeBlock.Builder code = CodeBlock.builder();
        if (language != null) {
            code.addStatement("declareFlag($T.EVENTS)", Flag.class);
            for (Flag flag : language.runFlags()) {
                code.addStatement(
                        "declareFlag(new $T($S, $T.$L, $S, $S))",
                        Flag.class,
                        flag.name(),
                        Flag.Kind.class,
                        flag.kind(),
                        flag.label(),
                        flag.doc());
            }
            if (language.needsEvents()) {
                code.addStatement("declareEventsNeeded()");
            }
        }
        return code.build();
    }

    private static MethodSpec readEvents() {
        return MethodSpec.methodBuilder("readEvents")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(EventInput.class)
                .addParameter(InputStream.class, "stream")
                .addParameter(String.class, "name")
                .addParameter(boolean.class, "isLive")
                .addStatement("return new $T(stream, name, isLive)", EventReader.class)
                .build();
    }

    private static CodeBlock strings(@Nullable List<String> values) {
        if (values == null) {
            return CodeBlock.of("null");
        }
        return CodeBlock.of(
                "$T.of($L)",
                List.class,
                values.stream().map(value -> StringLiterals.of(value).operand()).collect(CodeBlock.joining(", ")));
    }

    private static MethodSpec createElement(List<ClassName> elements) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("createElement")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(ProcessingElement.class)
                .addParameter(int.class, "index")
                .addParameter(Host.class, "host")
                .addParameter(Channel.class, "channel")
                .beginControlFlow("switch (index)");
        for (int index = 0; index < elements.size(); index++) {
            method.addStatement("case $L: return new $T(host, channel)", index, elements.get(index));
        }
        return method.addStatement("default: throw new $T(index)", IndexOutOfBoundsException.class)
                .endControlFlow()
                .build();
    }
}
