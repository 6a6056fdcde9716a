package dev.splc.eventscript.generate;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.JavaArrays;
import dev.splc.eventscript.runtime.Operations;
import java.util.List;
import java.util.stream.IntStream;

/** Helpers that make arrays and reach their elements, with the default value and an error where there is none. */
record ArrayCode(Support support) {
    /** Takes the machine, the place, the array and the index. */
    String getter(DataType.Array type, boolean isJavaArray) {
        CodeBlock element = isJavaArray
                ? CodeBlock.of("array[(int) index]")
                : CodeBlock.of("array.$N((int) index)", accessor("get", type));
        return support.failingHelper("element", List.of(type, isJavaArray), method -> indexed(method, type, isJavaArray)
                .returns(support.typeName(type.element()))
                .addStatement(
                        "return $L ? $L : $L", holds(isJavaArray), element, support.defaultValue(type.element())));
    }

    /** Takes the new element besides. */
    String setter(DataType.Array type, boolean isJavaArray) {
        CodeBlock store = isJavaArray
                ? CodeBlock.of("array[(int) index] = element")
                : CodeBlock.of("array.$N((int) index, element)", accessor("set", type));
        return support.failingHelper(
                "setElement", List.of(type, isJavaArray), method -> indexed(method, type, isJavaArray)
                        .addParameter(support.typeName(type.element()), "element")
                        .beginControlFlow("if ($L)", holds(isJavaArray))
                        .addStatement(store)
                        .endControlFlow());
    }

    TypeName javaArray(DataType.Array type) {
        return ArrayTypeName.of(support.typeName(type.element()));
    }

    /** A new list with the elements of a Java array. */
    CodeBlock toList(DataType.Array type, CodeBlock array) {
        return CodeBlock.of("$T.toList($L, $L)", JavaArrays.class, array, support.defaultValue(type));
    }

    CodeBlock toJavaArray(CodeBlock list) {
        return CodeBlock.of("$T.of($L)", JavaArrays.class, list);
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

    private MethodSpec.Builder indexed(MethodSpec.Builder method, DataType.Array type, boolean isJavaArray) {
        return method.addParameter(isJavaArray ? javaArray(type) : support.typeName(type), "array")
                .addParameter(long.class, "index");
    }

    private static CodeBlock holds(boolean isJavaArray) {
        return CodeBlock.of(
                "$T.holds(machine, place, array.$L, index)", Operations.class, isJavaArray ? "length" : "size()");
    }
}
