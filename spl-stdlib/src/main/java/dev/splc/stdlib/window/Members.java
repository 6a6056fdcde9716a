package dev.splc.stdlib.window;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.OperatorBuilder;
import javax.lang.model.element.Modifier;

/** Shorthands for the members of generated classes. */
public final class Members {
    private Members() {}

    /** A class to nest in an operator's, whose code can use the operator's fields. */
    public static TypeSpec.Builder innerClass(ClassName name, TypeName superclass) {
        return TypeSpec.classBuilder(name.simpleName())
                .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                .superclass(superclass);
    }

    /** A fresh name for such a class. */
    public static ClassName className(OperatorBuilder operator, String hint) {
        return ClassName.get("", operator.name(hint));
    }

    public static TypeName generic(Class<?> raw, TypeName... arguments) {
        return ParameterizedTypeName.get(ClassName.get(raw), arguments);
    }

    public static MethodSpec.Builder override(String name) {
        return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
    }

    public static MethodSpec superConstructor(String format, Object... arguments) {
        return MethodSpec.constructorBuilder()
                .addCode("super($L);\n", CodeBlock.of(format, arguments))
                .build();
    }

    /** An overriding method without parameters that returns a value. */
    public static MethodSpec supplier(String name, TypeName type, CodeBlock value) {
        return override(name).returns(type).addCode("return $L;\n", value).build();
    }

    /** Binds an input port to a variable. */
    public static Bindings bind(int port, String tuple) {
        return Bindings.NONE.withTuple(port, CodeBlock.of("$L", tuple));
    }
}
