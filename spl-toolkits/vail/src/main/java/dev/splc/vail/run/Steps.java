package dev.splc.vail.run;

import dev.splc.vail.data.Condition;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Access;
import dev.splc.vail.value.Arithmetic;
import dev.splc.vail.value.Sequence;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pieces of VAIL statements that no Java expression says directly. */
public final class Steps {
    /** The result of a before rule that has returned nothing so far. */
    public static final Object NO_RESULT = new Object();

    private Steps() {}

    /** Makes a Java statement of any value, and keeps a conditional from converting its numbers. */
    public static @Nullable Object value(@Nullable Object value) {
        return value;
    }

    /** Notes the line in the middle of a condition. */
    public static boolean at(Execution execution, int line) {
        execution.at(line);
        return true;
    }

    /** The value of statements. */
    public static @Nullable Object run(Supplier<@Nullable Object> statements) {
        return statements.get();
    }

    public static @Nullable Object setState(Execution execution, String property, @Nullable Object value) {
        execution.setState(property, value);
        return value;
    }

    /** The value of {@code ++} or {@code --} on a variable, given the variable and then its assignment. */
    public static @Nullable Object before(@Nullable Object old, @Nullable Object assigned) {
        return old;
    }

    public static Object stepped(@Nullable Object number, long step) {
        return Arithmetic.add(Arithmetic.plus(number), step);
    }

    /** {@code ++} or {@code --} on a property or an element. */
    public static @Nullable Object step(@Nullable Object owner, @Nullable Object key, long step) {
        Object old = Access.get(owner, key);
        Access.set(owner, key, stepped(old, step));
        return old;
    }

    /** A subscript in a WHEN clause, where what is missing has no elements. */
    public static @Nullable Object find(@Nullable Object owner, @Nullable Object key) {
        return owner == null ? null : Access.get(owner, key);
    }

    /** What a loop sees of a SELECT ONE: the instance, and not its properties. */
    public static Sequence zeroOrOne(@Nullable Object result) {
        return Sequence.of(result == null ? List.of() : List.of(result));
    }

    /** What a processing block sees of a result. */
    public static Sequence each(@Nullable Object result) {
        return result instanceof Sequence || result instanceof List ? Sequence.over(result) : zeroOrOne(result);
    }

    /** A part of a WHERE clause that names no property. */
    public static Condition query(@Nullable Object value) {
        if (value == null || value instanceof Boolean) {
            return Condition.constant(value instanceof Boolean truth && truth);
        }
        return Condition.fromQuery(value);
    }

    @SuppressWarnings("ReferenceEquality") // The marker is no VAIL value.
    public static @Nullable Object resultOr(@Nullable Object result, @Nullable Object instance) {
        return result == NO_RESULT ? instance : result;
    }
}
