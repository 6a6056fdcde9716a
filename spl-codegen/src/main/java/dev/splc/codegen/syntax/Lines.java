package dev.splc.codegen.syntax;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;

/**
 * A run of Java statements. Unlike JavaPoet's own statements these may nest inside an expression, and they take a
 * {@link JavaExpr} as an argument.
 */
public final class Lines {
    private final CodeBlock.Builder code = CodeBlock.builder();

    public Lines statement(String format, Object... arguments) {
        return add(JavaExpr.format(format + ";\n", arguments));
    }

    public Lines run(JavaExpr call) {
        return statement("$L", call);
    }

    public Lines assign(JavaExpr target, JavaExpr value) {
        return statement("$L = $L", target, value);
    }

    public Lines returning(JavaExpr value) {
        return statement("return $L", value);
    }

    /** Declares a local variable and gives its name. */
    public JavaExpr declare(TypeName type, String name, JavaExpr value) {
        statement("$T $L = $L", type, name, value);
        return JavaExpr.of("$L", name);
    }

    public Lines begin(String format, Object... arguments) {
        return add(JavaExpr.format(format + " {\n$>", arguments));
    }

    /** Ends a block and begins its {@code else}. */
    public Lines next(String format, Object... arguments) {
        return add(JavaExpr.format("$<} " + format + " {\n$>", arguments));
    }

    public Lines end() {
        return add(CodeBlock.of("$<}\n"));
    }

    public Lines add(CodeBlock lines) {
        code.add(lines);
        return this;
    }

    public boolean isEmpty() {
        return code.isEmpty();
    }

    public CodeBlock build() {
        return code.build();
    }
}
