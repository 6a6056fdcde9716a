package dev.splc.stdlib.window;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A hash key made of one or more values. A single object is its own key; anything else is put in a tuple that the
 * operator fills again for each lookup, so that nothing is boxed.
 */
public final class KeyCode {
    private final JavaCode java;
    private final Type type;
    private final @Nullable TupleType wrapper;
    private final CodeBlock probe;

    public KeyCode(OperatorBuilder operator, List<Type> parts, String hint) {
        java = operator.java();
        Type first = parts.get(0);
        if (parts.size() == 1 && !java.typeName(first).isPrimitive() && !(first instanceof Type.OptionalType)) {
            type = first;
            wrapper = null;
            probe = CodeBlock.of("");
        } else {
            wrapper = tupleOf(parts);
            type = wrapper;
            probe = CodeBlock.of("$L", operator.field(java.typeName(type), hint));
            operator.onOpen(CodeBlock.of("$L = $L;\n", probe, java.defaultValue(type)));
        }
    }

    public static KeyCode of(OperatorBuilder operator, List<Expr> parts, String hint) {
        return new KeyCode(operator, parts.stream().map(Expr::type).toList(), hint);
    }

    /** A tuple type with one attribute for each part. */
    public static TupleType tupleOf(List<Type> parts) {
        return new TupleType(IntStream.range(0, parts.size())
                .mapToObj(i -> new TupleType.Attribute("key" + i, parts.get(i)))
                .toList());
    }

    public TypeName typeName() {
        return java.typeName(type);
    }

    public CodeBlock descriptor() {
        return java.descriptor(type);
    }

    /** Adds the statements that make the key of these values, and returns the key, which is borrowed. */
    public CodeBlock fill(CodeBlock.Builder code, List<CodeBlock> values) {
        if (wrapper == null) {
            return values.get(0);
        }
        for (int i = 0; i < values.size(); i++) {
            code.add("$L = $L;\n", java.attribute(wrapper, probe, i), values.get(i));
        }
        return probe;
    }

    /** Statements that return the key of the expressions. */
    public CodeBlock returning(OperatorBuilder operator, List<Expr> parts, Bindings bindings) {
        CodeBlock.Builder code =
                CodeBlock.builder().add(operator.locate(parts.get(0).span()));
        CodeBlock key = fill(
                code, parts.stream().map(part -> operator.read(part, bindings)).toList());
        return code.add("return $L;\n", key).build();
    }

    /** The value in a key that has one part. */
    public CodeBlock value(CodeBlock key) {
        return wrapper == null ? key : java.attribute(wrapper, key, 0);
    }
}
