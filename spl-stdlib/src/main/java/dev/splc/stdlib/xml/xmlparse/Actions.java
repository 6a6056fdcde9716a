package dev.splc.stdlib.xml.xmlparse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.xml.scan.Action;
import dev.splc.stdlib.xml.scan.PathTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The pieces of code that the elements of a document set off, and the paths at which each is registered. */
final class Actions {
    /** Keeps each method small, however many actions there are. */
    private static final int REGISTRATIONS_PER_METHOD = 200;

    private final OperatorBuilder operator;
    private final List<String> methods = new ArrayList<>();
    private final List<CodeBlock> registrations = new ArrayList<>();
    private final String paths;

    Actions(OperatorBuilder operator) {
        this.operator = operator;
        this.paths = operator.field(ClassName.get(PathTree.class), "paths");
    }

    /** The field with the {@link PathTree}. */
    String paths() {
        return paths;
    }

    /** Has the statements run, on behalf of an output port, when the event happens at any of the paths. */
    void add(Action.Event event, int port, List<XmlPath> places, CodeBlock statements) {
        if (places.isEmpty()) {
            return;
        }
        for (XmlPath place : places) {
            registrations.add(CodeBlock.of(
                    "$N.add($S, new $T($T.$L, $S, $L, $L));\n",
                    paths,
                    String.join("/", place.steps()),
                    Action.class,
                    Action.Event.class,
                    event,
                    place.attribute(),
                    port,
                    methods.size()));
        }
        String method = operator.name("action" + methods.size());
        operator.method(MethodSpec.methodBuilder(method)
                .addModifiers(Modifier.PRIVATE)
                .addCode(statements)
                .build());
        methods.add(method);
    }

    /** Builds the tree when the operator opens. */
    void register() {
        OperatorInstance instance = operator.instance();
        operator.onOpen(CodeBlock.of(
                "$N = new $T($L, $L);\n",
                paths,
                PathTree.class,
                instance.flag("ignorecase", false),
                instance.flag("ignoreNamespaces", false)));
        for (int from = 0; from < registrations.size(); from += REGISTRATIONS_PER_METHOD) {
            operator.onOpen(CodeBlock.join(
                    registrations.subList(from, Math.min(registrations.size(), from + REGISTRATIONS_PER_METHOD)), ""));
        }
    }

    /** The override that runs an action by its number. */
    MethodSpec dispatch() {
        String number = operator.name("number");
        MethodSpec.Builder method =
                Members.override("perform").addParameter(int.class, number).beginControlFlow("switch ($N)", number);
        for (int index = 0; index < methods.size(); index++) {
            method.addCode("case $L -> $N();\n", index, methods.get(index));
        }
        return method.addCode("default -> throw new $T($N);\n", IndexOutOfBoundsException.class, number)
                .endControlFlow()
                .build();
    }
}
