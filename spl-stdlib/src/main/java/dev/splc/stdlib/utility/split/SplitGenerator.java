package dev.splc.stdlib.utility.split;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.window.Members;
import javax.lang.model.element.Modifier;

/** Writes the routing of one Split. */
final class SplitGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final String route;

    SplitGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
        this.route = operator.name("route");
    }

    void generate() {
        addRouteMethod();
        Expr choice = instance.value("index").or(() -> instance.value("key")).orElseThrow();
        String value = operator.name("choice");
        operator.onTuple(
                0,
                CodeBlock.builder()
                        .add(operator.locate(choice.span()))
                        .add(
                                "$T $N = $L;\n",
                                java.typeName(choice.type()),
                                value,
                                operator.read(choice, operator.arriving(0)))
                        .add(instance.has("index") ? byIndex(choice.type(), value) : byKey(choice.type(), value))
                        .build());
    }

    /** A negative port matches no case. */
    private void addRouteMethod() {
        String port = operator.name("target");
        CodeBlock.Builder cases = CodeBlock.builder().beginControlFlow("switch ($N)", port);
        for (OutputPort output : instance.outputs()) {
            cases.add("case $L -> $L", output.index(), operator.submit(output.index(), operator.tuple()));
        }
        operator.method(MethodSpec.methodBuilder(route)
                .addModifiers(Modifier.PRIVATE)
                .addParameter(int.class, port)
                .addParameter(
                        java.typeName(instance.inputs().get(0).type()),
                        operator.tuple().toString())
                .addCode(cases.add("default -> {}\n").endControlFlow().build())
                .build());
    }

    private CodeBlock byIndex(Type type, String value) {
        if (!(type instanceof Type.ListType list)) {
            return routeTo(type, CodeBlock.of("$N", value));
        }
        String position = operator.name("position");
        String getter = java.typeName(list.element()).equals(TypeName.INT) ? "getInt" : "getLong";
        return CodeBlock.builder()
                .beginControlFlow("for (int $1N = 0; $1N < $2N.size(); $1N++)", position, value)
                .add(routeTo(list.element(), CodeBlock.of("$N.$N($N)", value, getter, position)))
                .endControlFlow()
                .build();
    }

    private CodeBlock routeTo(Type type, CodeBlock index) {
        String method = type == Primitive.UINT32 || type == Primitive.UINT64 ? "ofUnsigned" : "ofSigned";
        return CodeBlock.of(
                "$N($T.$N($L, $L), $L);\n",
                route,
                Ports.class,
                method,
                index,
                instance.outputs().size(),
                operator.tuple());
    }

    private CodeBlock byKey(Type type, String key) {
        String routes = UtilityCode.helper(
                operator,
                Members.generic(RouteFile.class, java.typeName(type).box()),
                "routes",
                UtilityCode.value(operator, "file"),
                java.descriptor(type),
                CodeBlock.of("$L", instance.outputs().size()));
        String ports = operator.name("targets");
        String port = operator.name("target");
        return CodeBlock.builder()
                .addStatement("int[] $1N = $2N.portsAt($2N.keys().slotOf($3N))", ports, routes, key)
                .add(UtilityCode.when(
                        CodeBlock.of("$N == null", ports), CodeBlock.of("throw $N.unknown($N);\n", routes, key)))
                .beginControlFlow("for (int $N : $N)", port, ports)
                .addStatement("$N($N, $L)", route, port, operator.tuple())
                .endControlFlow()
                .build();
    }
}
