package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.Operations;
import java.util.List;
import java.util.stream.IntStream;

/** Helpers that make arrays and reach their elements, with the default value and an error where there is none. */
record ArrayCode(Support support) {
    /** Takes the machine, the place, the array and the index. */
    String getter(DataType.Array type) {
        return support.failingHelper("element", List.of(type), method -> indexed(method, type)
                .returns(support.typeName(type.element()))
                .addStatement(
                        "return $L ? array.$N((int) index) : $L",
                        holds(),
                        accessor("get", type),
                        support.defaultValue(type.element())));
    }

    /** Takes the new element besides. */
    String setter(DataType.Array type) {
        return support.failingHelper("setElement", List.of(type), method -> indexed(method, type)
                .addParameter(support.typeName(type.element()), "element")
                .beginControlFlow("if ($L)", holds())
                .addStatement("array.$N((int) index, element)", accessor("set", type))
                .endControlFlow());
    }

    /** Takes the machine, the place and a length for each of so many dimensions. */
    String allocator(DataType.Array type, int dimensions) {
        return support.failingHelper("newArray", List.of(type, dimensions), method -> {
            List<String> lengths =
                    IntStream.range(0, dimensions).mapToObj(i -> "length" + i).toList();
            lengths.forEach(length -> method.addParameter(long.class, length));
            CodeBlock element = dimensions == 1
                    ? support.defaultValue(type.element())
                    : CodeBlock.of(
                            "$N(machine, place, $L)",
                            allocator((DataType.Array) type.element(), dimensions - 1),
                            String.join(", ", lengths.subList(1, dimensions)));
            method.returns(support.typeName(type))
                    .addStatement("$T array = $L", support.typeName(type), support.defaultValue(type))
                    .addStatement("int length = $T.arrayLength(machine, place, length0)", Operations.class)
                    .addStatement("array.reserve(length)")
                    .beginControlFlow("for (int i = 0; i < length; i++)")
                    .addStatement("array.$N($L)", accessor("add", type), element)
                    .endControlFlow()
                    .addStatement("return array");
        });
    }

    String accessor(String verb, DataType.Array type) {
        return support.accessor(verb, SplTypes.of(type.element()));
    }

    private MethodSpec.Builder indexed(MethodSpec.Builder method, DataType.Array type) {
        return method.addParameter(support.typeName(type), "array").addParameter(long.class, "index");
    }

    private static CodeBlock holds() {
        return CodeBlock.of("$T.holds(machine, place, array, index)", Operations.class);
    }
}
