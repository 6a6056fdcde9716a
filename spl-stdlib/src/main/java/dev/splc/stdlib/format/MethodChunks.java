package dev.splc.stdlib.format;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.runtime.OutOfLine;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Spreads one step per attribute over methods that are small enough for the JVM to load and to compile. */
public final class MethodChunks {
    private static final int STEPS_PER_METHOD = 32;

    private MethodChunks() {}

    /** Overrides a protected void method with one that runs the steps, and that the JIT compiles on its own. */
    static void override(TypeSpec.Builder owner, String name, List<ParameterSpec> parameters, List<CodeBlock> steps) {
        owner.addMethod(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addAnnotation(OutOfLine.class)
                .addModifiers(Modifier.PROTECTED)
                .addParameters(parameters)
                .addCode(spread(owner::addMethod, UnaryOperator.identity(), name, parameters, steps))
                .build());
    }

    /** Statements that run the steps, if need be through private methods, for which {@code names} gives free names. */
    public static CodeBlock spread(
            Consumer<MethodSpec> owner,
            UnaryOperator<String> names,
            String hint,
            List<ParameterSpec> parameters,
            List<CodeBlock> steps) {
        if (steps.size() <= STEPS_PER_METHOD) {
            return CodeBlock.join(steps, "");
        }
        String arguments = parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
        CodeBlock.Builder calls = CodeBlock.builder();
        for (int from = 0; from < steps.size(); from += STEPS_PER_METHOD) {
            String name = names.apply(hint + "From" + from);
            owner.accept(MethodSpec.methodBuilder(name)
                    .addModifiers(Modifier.PRIVATE)
                    .addParameters(parameters)
                    .addCode(CodeBlock.join(steps.subList(from, Math.min(steps.size(), from + STEPS_PER_METHOD)), ""))
                    .build());
            calls.addStatement("$N($L)", name, arguments);
        }
        return calls.build();
    }
}
