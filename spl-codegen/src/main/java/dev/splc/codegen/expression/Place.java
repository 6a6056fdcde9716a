package dev.splc.codegen.expression;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Lines;
import dev.splc.codegen.types.Carriers;
import dev.splc.frontend.type.Type;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Java for something that holds a value.
 *
 * @param store gives the statements that put a value there
 * @param isVariable whether {@code value} can also stand on the left of Java's {@code =}
 * @param ref the {@code Ref} in which the value lives, if it does
 */
record Place(
        JavaExpr value,
        Store store,
        boolean isVariable,
        @Nullable JavaExpr ref) {
    /** Writes a store. */
    @FunctionalInterface
    interface Store {
        CodeBlock of(JavaExpr value);
    }

    static Place variable(JavaExpr name) {
        return new Place(name, value -> new Lines().assign(name, value).build(), true, null);
    }

    static Place inRef(Type type, JavaExpr ref) {
        String suffix = Carriers.of(type).suffix();
        return new Place(
                ref.call("get" + suffix),
                value -> new Lines().run(ref.call("set" + suffix, value)).build(),
                false,
                ref);
    }

    /** A place that is written by a call. */
    static Place accessed(JavaExpr value, UnaryOperator<JavaExpr> setter) {
        return new Place(value, stored -> new Lines().run(setter.apply(stored)).build(), false, null);
    }
}
