package dev.splc.stdlib.relational.sort;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.window.TupleQueue;
import dev.splc.runtime.window.sort.SortedQueue;
import dev.splc.runtime.window.sort.Sorter;
import dev.splc.stdlib.window.KeyCode;
import dev.splc.stdlib.window.Members;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;

/** The Java of one Sort. */
final class SortGenerator {
    private final OperatorBuilder operator;
    private final OperatorInstance instance;
    private final JavaCode java;
    private final TupleType type;
    private final TypeName tupleType;
    private final List<Expr> keys;

    /** Whether the keys are plain attributes, so that a tuple can be its own key. */
    private final boolean comparesTuples;

    private final TupleType keyType;
    private final String tuple;

    SortGenerator(OperatorBuilder operator) {
        this.operator = operator;
        this.instance = operator.instance();
        this.java = operator.java();
        this.type = instance.inputs().get(0).type();
        this.tupleType = java.typeName(type);
        this.keys = instance.values("sortBy");
        this.comparesTuples = keys.stream()
                .allMatch(key -> key instanceof Expr.Attribute attribute
                        && attribute.tuple() instanceof Expr.InputTuple input
                        && input.age() == 0);
        this.keyType = comparesTuples
                ? type
                : KeyCode.tupleOf(keys.stream().map(Expr::type).toList());
        this.tuple = operator.name("tuple");
    }

    void generate() {
        String sorter = sorter();
        boolean sliding = WindowCode.clause(instance, 0).kind() == Window.Kind.SLIDING;
        TypeName contents = sliding
                ? Members.generic(SortedQueue.class, tupleType, java.typeName(keyType))
                : Members.generic(TupleQueue.class, tupleType);
        WindowCode window = new WindowCode(operator, 0, contents);
        ClassName name = Members.className(operator, "Handler");
        TypeSpec.Builder handler = Members.innerClass(name, window.handlerType());
        if (sliding) {
            handler.addMethod(Members.supplier("newContents", contents, CodeBlock.of("new $T($L)", contents, sorter)))
                    .addMethod(Members.override("passOver")
                            .addParameter(tupleType, tuple)
                            .addCode("$L.emit($L);\n", sorter, tuple)
                            .build());
            operator.onFinalMarker(0, CodeBlock.of("$L.evictAll();\n", window.field()));
        } else {
            emitBatches(handler, contents, sorter);
        }
        if (instance.flag(WindowRules.FLUSH_ON_FINAL.name(), false)) {
            window.option("flushOnFinal");
        }
        window.addHandler(handler);
        if (!comparesTuples && keys.stream().noneMatch(Exprs::hasEffects)) {
            operator.onTuple(
                    0,
                    CodeBlock.builder()
                            .beginControlFlow("if ($L.maySkipTuples())", operator.context())
                            .addStatement("$L.checkKey($L)", sorter, operator.tuple())
                            .endControlFlow()
                            .build());
        }
        window.insertArrivals();
        window.open(CodeBlock.of("new $T()", name), Sort.PARTITIONS);
    }

    private void emitBatches(TypeSpec.Builder handler, TypeName contents, String sorter) {
        String batch = operator.name("batch");
        handler.addMethod(Members.supplier(
                        "newContents", contents, CodeBlock.of("new $T($L)", contents, java.descriptor(type))))
                .addMethod(Members.override("fire")
                        .addParameter(contents, batch)
                        .addCode("$L.emitSorted($L);\n", sorter, batch)
                        .addCode(operator.submitWindowMarker(0))
                        .build())
                .addMethod(Members.override("fireEmpty")
                        .addCode(operator.submitWindowMarker(0))
                        .build());
    }

    private String sorter() {
        ClassName name = Members.className(operator, "Order");
        boolean assigns = instance.outputs().get(0).assignments().stream().anyMatch(OutputPort.Assignment::explicit);
        operator.nestedType(Members.innerClass(name, Members.generic(Sorter.class, tupleType, java.typeName(keyType)))
                .addMethod(Members.superConstructor("$L, $L", java.descriptor(type), java.descriptor(keyType)))
                .addMethod(keyMethod())
                .addMethod(compareMethod())
                .addMethod(Members.override("emit")
                        .addParameter(tupleType, tuple)
                        .addCode(
                                assigns
                                        ? operator.emit(0, Members.bind(0, tuple))
                                        : operator.submit(0, CodeBlock.of("$L", tuple)))
                        .build())
                .build());
        String field = operator.field(name, "sorter");
        operator.onOpen(CodeBlock.of("$L = new $T();\n", field, name));
        return field;
    }

    private MethodSpec keyMethod() {
        MethodSpec.Builder method =
                Members.override("sortKey").returns(java.typeName(keyType)).addParameter(tupleType, tuple);
        if (comparesTuples) {
            return method.addCode("return $L;\n", tuple).build();
        }
        CodeBlock key = CodeBlock.of("$L", operator.name("key"));
        method.addCode("$T $L = $L;\n", java.typeName(keyType), key, java.defaultValue(keyType));
        for (int i = 0; i < keys.size(); i++) {
            method.addCode(operator.locate(keys.get(i).span()))
                    .addCode(
                            "$L = $L;\n",
                            java.attribute(keyType, key, i),
                            operator.keep(keys.get(i), Members.bind(0, tuple)));
        }
        return method.addCode("return $L;\n", key).build();
    }

    private MethodSpec compareMethod() {
        CodeBlock left = CodeBlock.of("$L", operator.name("left"));
        CodeBlock right = CodeBlock.of("$L", operator.name("right"));
        String order = operator.name("order");
        MethodSpec.Builder method = Members.override("compareKeys")
                .returns(int.class)
                .addParameter(java.typeName(keyType), left.toString())
                .addParameter(java.typeName(keyType), right.toString());
        for (int i = 0; i < keys.size(); i++) {
            int index = comparesTuples ? ((Expr.Attribute) keys.get(i)).index() : i;
            CodeBlock comparison = java.compare(
                    keys.get(i).type(),
                    java.attribute(keyType, descending(i) ? right : left, index),
                    java.attribute(keyType, descending(i) ? left : right, index));
            if (i == 0) {
                method.addCode("int $L = $L;\n", order, comparison);
            } else {
                method.addCode("$L = $L != 0 ? $L : $L;\n", order, order, order, comparison);
            }
        }
        return method.addCode("return $L;\n", order).build();
    }

    private boolean descending(int key) {
        List<String> directions = instance.words("order");
        return !directions.isEmpty()
                && directions.get(Math.min(key, directions.size() - 1)).equals("descending");
    }
}
