package dev.splc.frontend.ir;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked expression. Operands have exactly the types that their operation needs, and run left to right. */
@PublicApi
public sealed interface Expr {
    Type type();

    Span span();

    /** A value of a primitive type, in its boxed run-time carrier. An enum's is its position. */
    record Constant(Type type, Object value, Span span) implements Expr {}

    /** The default value of any type: zero, empty, the first enumerator, and null for an optional. */
    record Default(Type type, Span span) implements Expr {}

    /** A list or a set. */
    record CollectionLiteral(Type.CollectionType type, List<Expr> elements, Span span) implements Expr {}

    record MapLiteral(Type.MapType type, List<Expr> keys, List<Expr> values, Span span) implements Expr {}

    /** The values are in the type's attribute order. */
    record TupleLiteral(TupleType type, List<Expr> values, Span span) implements Expr {}

    record Read(Variable variable, Span span) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** The tuple of an input port: the current one if {@code age} is 0, otherwise one from its history. */
    record InputTuple(TupleType type, int port, int age, Span span) implements Expr {}

    record Attribute(Type type, Expr tuple, int index, Span span) implements Expr {}

    /** An element of a list, string or blob, by an index of any integer type up to 64 bits; or a map's value. */
    record Index(Type type, Expr target, Expr index, Span span) implements Expr {}

    /** Part of a list, string or blob, clamped. The limits have any integer type up to 64 bits. */
    record Slice(
            Type type,
            Expr target,
            @Nullable Expr from,
            @Nullable Expr to,
            Span span) implements Expr {}

    record Unary(UnaryOperator operator, Expr operand, Span span) implements Expr {
        @Override
        public Type type() {
            return operand.type();
        }
    }

    /**
     * Both operands have one type, except that a shift count is an int32, and that {@code IN} has an element (of a map:
     * a key) on the left and the collection on the right.
     */
    record Binary(Type type, BinaryOperator operator, Expr left, Expr right, Span span) implements Expr {}

    /**
     * An operator applied to each element of a list or each value of a map. At least one side is mapped; a side that
     * is not is a single operand. A shift count has any integer type.
     */
    record Mapped(
            Type type,
            BinaryOperator operator,
            Expr left,
            boolean leftMapped,
            Expr right,
            boolean rightMapped,
            Span span)
            implements Expr {}

    /** The 2009 meaning of {@code index in list}. */
    record HasIndex(Expr index, Expr list, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    record Conditional(Expr condition, Expr whenTrue, Expr whenFalse, Span span) implements Expr {
        @Override
        public Type type() {
            return whenTrue.type();
        }
    }

    /**
     * Any legal conversion between two different types: among them a value to an optional, and tuples by attribute
     * name, whose attributes (like the elements of collections) may need converting in turn.
     */
    record Cast(Type type, Expr operand, Span span) implements Expr {}

    /** The value of an optional; an error if there is none. */
    record Unwrap(Type type, Expr operand, Span span) implements Expr {}

    record IsPresent(Expr operand, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** The value of an optional, or else the fallback, which has the value's type. */
    record OrElse(Expr operand, Expr fallback, Span span) implements Expr {
        @Override
        public Type type() {
            return fallback.type();
        }
    }

    /**
     * A store to a place: a {@link Read}, the current {@link InputTuple}, or an {@link Attribute}, {@link Index} or
     * {@link Unwrap} of a place. If the outermost step is a map's key, a missing key is inserted. Only ever a statement.
     */
    record Assign(Expr target, Expr value, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.VOID;
        }
    }

    /**
     * {@code target op= value}, evaluating the place once. Only ever a statement.
     *
     * @param operation a {@link Binary} or {@link Mapped}, perhaps under a {@link Cast}, whose left operand is the target
     */
    record Update(Expr target, Expr operation, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.VOID;
        }
    }

    /** {@code ++} or {@code --} on a numeric place. It may stand inside other expressions. */
    record Step(Expr target, boolean increment, boolean prefix, Span span) implements Expr {
        @Override
        public Type type() {
            return target.type();
        }
    }

    /** A call of an SPL function. A mutable parameter gets a place, or else a {@link Temporary}. */
    record Call(Signature function, List<Expr> arguments, Span span) implements Expr {
        @Override
        public Type type() {
            return function.returnType();
        }
    }

    record NativeCall(Type type, NativeBinding function, List<Expr> arguments, Span span) implements Expr {}

    /** A copy of a value, given to a mutable parameter and then forgotten. */
    record Temporary(Expr value, Span span) implements Expr {
        @Override
        public Type type() {
            return value.type();
        }
    }

    /** A call of one of the operator's output functions; its generator gives it a meaning. */
    record OutputCall(Type type, String name, List<Expr> arguments, Span span) implements Expr {}

    /**
     * Sends a tuple or a {@code Sys.Punctuation}. The port is a uint32. If it is a constant, a tuple has that port's
     * type; if not, the ports of other types are errors at run time.
     */
    record Submit(Expr value, Expr port, Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.VOID;
        }
    }

    /** The {@code Sys.Punctuation} being handled: 0 for a window marker, 1 for the final one. */
    record CurrentPunctuation(Type type, Span span) implements Expr {}

    /** A submission-time value, an rstring or a list of them, by the qualified name under which it is declared. */
    record SubmissionValue(Type type, String qualifiedName, Span span) implements Expr {}

    record ApplicationDirectory(Span span) implements Expr {
        @Override
        public Type type() {
            return Primitive.RSTRING;
        }
    }
}
