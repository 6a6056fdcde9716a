package dev.splc.stdlib.relational.aggregate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.OperatorBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Statements in stretches that share no variables, so that a long run of them can be spread over several methods. */
final class Steps {
    private final List<CodeBlock.Builder> stretches = new ArrayList<>(List.of(CodeBlock.builder()));

    CodeBlock.Builder current() {
        return stretches.get(stretches.size() - 1);
    }

    void cut() {
        stretches.add(CodeBlock.builder());
    }

    /** The statements themselves if they were never cut, and otherwise calls of methods that this adds to the class. */
    CodeBlock build(OperatorBuilder operator, TypeSpec.Builder owner, String hint, List<ParameterSpec> parameters) {
        if (stretches.size() == 1) {
            return current().build();
        }
        String arguments = parameters.stream().map(ParameterSpec::name).collect(Collectors.joining(", "));
        CodeBlock.Builder calls = CodeBlock.builder();
        for (CodeBlock.Builder stretch : stretches) {
            if (!stretch.isEmpty()) {
                String method = operator.name(hint);
                owner.addMethod(MethodSpec.methodBuilder(method)
                        .addModifiers(Modifier.PRIVATE)
                        .addParameters(parameters)
                        .addCode(stretch.build())
                        .build());
                calls.add("$L($L);\n", method, arguments);
            }
        }
        return calls.build();
    }
}
