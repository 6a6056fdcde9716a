package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.eventscript.model.ExternalFunction;
import dev.splc.eventscript.pipeline.Callee;
import dev.splc.eventscript.runtime.Operations;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.AbortException;
import dev.splc.runtime.value.RString;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Wraps each external function in a helper that turns its failure into an error and a default value. */
record ExternalCalls(Support support, Map<String, Callee> callees) {
    /** Takes the machine, the place and the arguments. */
    String wrapper(ExternalFunction function) {
        return support.failingHelper("call" + Support.word(function.name()), List.of(function), method -> {
            List<CodeBlock> arguments = new ArrayList<>();
            for (DataType parameter : function.parameters()) {
                String name = "argument" + arguments.size();
                method.addParameter(support.typeName(parameter), name);
                arguments.add(CodeBlock.of("$N", name));
            }
            method.returns(support.typeName(function.result()))
                    .beginControlFlow("try")
                    .addCode(call(function, arguments))
                    .nextControlFlow("catch ($T e)", AbortException.class)
                    .addStatement("throw e")
                    .nextControlFlow("catch ($T e)", Exception.class)
                    .addStatement("$T.failed(machine, place, $L, e)", Operations.class, support.string(function.name()))
                    .endControlFlow()
                    .addStatement("return $L", support.defaultValue(function.result()));
        });
    }

    private CodeBlock call(ExternalFunction function, List<CodeBlock> arguments) {
        Callee callee = Objects.requireNonNull(callees.get(function.name()));
        if (callee instanceof Callee.Spl spl) {
            CodeBlock call = support.operator.call(spl.call(), arguments);
            Type result = spl.call().resultType();
            if (!function.isVoid()) {
                return CodeBlock.of(
                        "return $L;\n", new Conversions(support).readResult(result, function.result(), call));
            }
            return CodeBlock.of(result == Primitive.VOID ? "$L;\n" : "var unused = $L;\n", call);
        }
        Method method = ((Callee.Jdk) callee).method();
        List<CodeBlock> plain = IntStream.range(0, arguments.size())
                .mapToObj(i -> function.parameters().get(i) == Basic.STRING
                        ? CodeBlock.of("$L.toString()", arguments.get(i))
                        : arguments.get(i))
                .toList();
        CodeBlock call =
                CodeBlock.of("$T.$N($L)", method.getDeclaringClass(), method.getName(), CodeBlock.join(plain, ", "));
        if (function.isVoid()) {
            return CodeBlock.of("$L;\n", call);
        }
        return function.result() == Basic.STRING
                ? CodeBlock.of(
                        "return $T.of($T.requireNonNull($L, $S));\n",
                        RString.class,
                        Objects.class,
                        call,
                        "its result is null")
                : CodeBlock.of("return $L;\n", call);
    }
}
