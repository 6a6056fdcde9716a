package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.syntax.JavaExpr;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** A home for the methods into which code that is too long for one is split. */
@FunctionalInterface
interface Parts {
    /** Adds a method and gives its call. */
    JavaExpr add(TypeName result, List<ParameterSpec> parameters, List<JavaExpr> arguments, CodeBlock body);

    /** Parts that are members of the class that calls them. */
    final class Members implements Parts {
        /** Further parts each get an inner class, so that the constant pool of the class does not fill up. */
        private static final int DIRECT_METHODS = 6;

        private final UnaryOperator<String> names;
        private final Consumer<MethodSpec> methods;
        private final Consumer<TypeSpec> classes;
        private int count;

        Members(UnaryOperator<String> names, Consumer<MethodSpec> methods, Consumer<TypeSpec> classes) {
            this.names = names;
            this.methods = methods;
            this.classes = classes;
        }

        @Override
        public JavaExpr add(TypeName result, List<ParameterSpec> parameters, List<JavaExpr> arguments, CodeBlock body) {
            String name = names.apply("part");
            MethodSpec method = MethodSpec.methodBuilder(name)
                    .returns(result)
                    .addParameters(parameters)
                    .addCode(body)
                    .build();
            if (++count <= DIRECT_METHODS) {
                methods.accept(method);
                return JavaExpr.of("$L($L)", name, JavaExpr.join(arguments));
            }
            String holder = "Split_" + name;
            classes.accept(TypeSpec.classBuilder(holder)
                    .addModifiers(Modifier.FINAL)
                    .addMethod(method)
                    .build());
            return JavaExpr.of("new $L().$L($L)", holder, name, JavaExpr.join(arguments));
        }
    }
}
