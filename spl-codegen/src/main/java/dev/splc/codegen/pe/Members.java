package dev.splc.codegen.pe;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Shapes of code that several parts of an operator's class share. */
final class Members {
    private Members() {}

    /** An override of one of the base class's empty methods; none if there is nothing to do. */
    static Optional<MethodSpec.Builder> override(String name, CodeBlock body) {
        if (body.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PROTECTED)
                .addCode(body));
    }

    /** Runs the case for the value of a variable, which is below {@code count}. */
    static CodeBlock dispatch(String variable, Map<Integer, CodeBlock> cases, int count) {
        if (cases.isEmpty() || count == 1) {
            return cases.getOrDefault(0, CodeBlock.of(""));
        }
        CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch ($N)", variable);
        cases.forEach((value, statements) ->
                code.beginControlFlow("case $L ->", value).add(statements).endControlFlow());
        return code.endControlFlow().build();
    }
}
