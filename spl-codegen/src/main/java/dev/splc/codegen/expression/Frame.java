package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.syntax.JavaExpr;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** The class of a body that is too long for one method. The variables are its fields, so that every part sees them. */
final class Frame {
    static final String RUN = "run_";

    private final TypeSpec.Builder type;
    private final Parts parts;

    Frame(String name, UnaryOperator<String> names) {
        type = TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL);
        parts = new Parts.Members(names, type::addMethod, type::addType);
    }

    Parts parts() {
        return parts;
    }

    JavaExpr field(TypeName fieldType, String name) {
        type.addField(fieldType, name);
        return JavaExpr.of("$L", name);
    }

    /** Adds a constructor that takes the values of some fields. */
    void constructor(List<ParameterSpec> fields) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameters(fields);
        fields.forEach(field -> constructor.addStatement("this.$N = $N", field, field));
        type.addMethod(constructor.build());
    }

    TypeSpec build(TypeName result, CodeBlock body) {
        return type.addMethod(MethodSpec.methodBuilder(RUN)
                        .returns(result)
                        .addCode(body)
                        .build())
                .build();
    }
}
