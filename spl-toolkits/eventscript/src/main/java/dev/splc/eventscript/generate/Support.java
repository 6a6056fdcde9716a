package dev.splc.eventscript.generate;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.spi.Bindings;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.eventscript.runtime.Machine;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/** Adds helper methods to the operator's class, each once, and spells what all generated code needs. */
public final class Support {
    /** The name of the {@link Machine} that helpers report errors to, and of the place in the script that they name. */
    static final String MACHINE = "machine";

    static final String PLACE = "place";

    final OperatorBuilder operator;
    final JavaCode java;
    private final Map<List<?>, String> helpers = new HashMap<>();

    public Support(OperatorBuilder operator) {
        this.operator = operator;
        java = operator.java();
    }

    /** A user's name as the later part of a Java identifier. */
    static String word(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9_]", "");
        return plain.isEmpty() ? "X" : Character.toUpperCase(plain.charAt(0)) + plain.substring(1);
    }

    TypeName typeName(DataType type) {
        return java.typeName(SplTypes.of(type));
    }

    CodeBlock defaultValue(DataType type) {
        return java.defaultValue(SplTypes.of(type));
    }

    public CodeBlock descriptor(DataType type) {
        return java.descriptor(SplTypes.of(type));
    }

    /** A Java string of any content and length. */
    public CodeBlock string(String text) {
        return constant(Primitive.USTRING, text);
    }

    CodeBlock constant(Primitive type, Object value) {
        return operator.read(new Expr.Constant(type, value, operator.instance().span()), Bindings.NONE);
    }

    /** Without its folder, so that a jar does not depend on where it was built. */
    static String fileName(SourceFile file) {
        return file.name().replaceFirst("^.*[/\\\\]", "");
    }

    /** How errors name a place in a script. */
    public CodeBlock place(Span span) {
        return string(fileName(span.file()) + ":" + span.line() + ":" + span.column());
    }

    /** The name of the helper with that key, which the definition fills in if it is new. */
    String helper(String hint, List<?> key, Consumer<MethodSpec.Builder> definition) {
        List<?> identity = List.of(hint, key);
        String name = helpers.get(identity);
        if (name == null) {
            name = operator.name(hint);
            helpers.put(identity, name);
            MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PRIVATE);
            definition.accept(method);
            operator.method(method.build());
        }
        return name;
    }

    /** As {@link #helper}, with the leading parameters {@link #MACHINE} and {@link #PLACE}. */
    String failingHelper(String hint, List<?> key, Consumer<MethodSpec.Builder> definition) {
        return helper(
                hint,
                key,
                method -> definition.accept(
                        method.addParameter(Machine.class, MACHINE).addParameter(String.class, PLACE)));
    }

    /** The name of a list's method for its kind of element, as in {@code getLong}. */
    String accessor(String verb, Type element) {
        TypeName type = java.typeName(element);
        return type.isPrimitive() ? verb + word(type.toString()) : verb;
    }
}
