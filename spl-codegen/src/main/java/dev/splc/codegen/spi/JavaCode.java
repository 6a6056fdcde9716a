package dev.splc.codegen.spi;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;

/**
 * Java for SPL types and for operations on their values, unboxed wherever the type is. Every operand is evaluated
 * once, and every result can stand as an operand without further parentheses.
 */
@PublicApi
public interface JavaCode {
    TypeName typeName(Type type);

    /** The type's run-time {@code ValueType}. */
    CodeBlock descriptor(Type type);

    /** The program's one instance, for the type, of a class that is marked {@code SpecialisedBy}. */
    CodeBlock specialised(Class<?> base, Type type);

    /** A new default value, which the receiver owns. */
    CodeBlock defaultValue(Type type);

    /** A deep copy; the value itself if the type is immutable. */
    CodeBlock copy(Type type, CodeBlock value);

    /** The field that holds an attribute, for reading or assigning. */
    CodeBlock attribute(TupleType type, CodeBlock tuple, int index);

    /** An SPL operator on two values of one type. */
    CodeBlock binary(BinaryOperator operator, Type type, CodeBlock left, CodeBlock right);

    /** Equality as keys of a hash table have it: like {@code ==}, but NaN equals itself. */
    CodeBlock sameKey(Type type, CodeBlock left, CodeBlock right);

    /** An int that agrees with {@link #sameKey}. */
    CodeBlock hash(Type type, CodeBlock value);

    /** An int that orders two values of an ordered type totally. */
    CodeBlock compare(Type type, CodeBlock left, CodeBlock right);

    /** An SPL cast. The result may share parts with the operand. */
    CodeBlock cast(Type from, Type to, CodeBlock value);

    /** A call that appends the value's canonical text to a {@code TextWriter}. */
    CodeBlock writeText(Type type, CodeBlock value, CodeBlock writer);

    /** The next value of a {@code TextReader}. */
    CodeBlock readText(Type type, CodeBlock reader);

    /** A call that appends the value to a {@code BinaryWriter}. */
    CodeBlock encode(Type type, CodeBlock value, CodeBlock writer);

    /** The next value of a {@code BinaryReader}. */
    CodeBlock decode(Type type, CodeBlock reader);
}
