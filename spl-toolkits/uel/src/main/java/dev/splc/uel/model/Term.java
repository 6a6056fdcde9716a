package dev.splc.uel.model;

import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.uel.runtime.state.Grain;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A checked expression. Operands have the types that their operation needs, and are never null unless it says so. Terms
 * have no places, so equal ones mean the same.
 */
public sealed interface Term {
    /** What the compiler knows about a value's being null. */
    enum Nullness {
        NEVER,
        MAYBE,
        ALWAYS
    }

    UelType type();

    default Nullness nullness() {
        return Nullness.NEVER;
    }

    /** The value is a Boolean, Long, Double or String, or null of any type. */
    record Constant(UelType type, @Nullable Object value) implements Term {
        @Override
        public Nullness nullness() {
            return value == null ? Nullness.ALWAYS : Nullness.NEVER;
        }
    }

    /** Items may be null. */
    record ListOf(UelType type, List<Term> items) implements Term {}

    /** An attribute of the event or of its profile, which may be missing. */
    record Attribute(UelType type, boolean ofProfile, TupleType owner, int index) implements Term {
        @Override
        public Nullness nullness() {
            return ofProfile || owner.attribute(index).type() instanceof Type.OptionalType
                    ? Nullness.MAYBE
                    : Nullness.NEVER;
        }
    }

    /** The operand, or an evaluation error that quotes the text if it is null. */
    record NotNull(Term operand, String text) implements Term {
        @Override
        public UelType type() {
            return operand.type();
        }
    }

    /** A cast or coercion, under which null stays null. */
    record Convert(UelType type, Term operand) implements Term {
        @Override
        public Nullness nullness() {
            return operand.nullness();
        }
    }

    /** {@code -} or {@code !} */
    record Unary(UelType type, String operator, Term operand) implements Term {}

    /** Arithmetic, concatenation, an ordering, or a lazy {@code &&} or {@code ||}. */
    record Binary(UelType type, String operator, Term left, Term right) implements Term {}

    /** Either side may be null. */
    record Equal(Term left, Term right) implements Term {
        @Override
        public UelType type() {
            return UelType.BOOL;
        }
    }

    /** The item may be null. */
    record Contains(Term item, Term list) implements Term {
        @Override
        public UelType type() {
            return UelType.BOOL;
        }
    }

    record Conditional(UelType type, Nullness nullness, Term condition, Term whenTrue, Term whenFalse)
            implements Term {}

    record Index(UelType type, Term list, Term index) implements Term {
        @Override
        public Nullness nullness() {
            return type.equals(UelType.NULL) ? Nullness.ALWAYS : Nullness.MAYBE;
        }
    }

    record Slice(UelType type, Term list, Term from, Term to) implements Term {}

    /** A call of a static method. */
    record Call(UelType type, Method method, List<Term> arguments) implements Term {}

    /** The window is the current bucket if {@code last} is 0. */
    record AggregateRead(String aggregate, List<Term> keys, Grain grain, int last) implements Term {
        @Override
        public UelType type() {
            return UelType.DOUBLE;
        }
    }
}
