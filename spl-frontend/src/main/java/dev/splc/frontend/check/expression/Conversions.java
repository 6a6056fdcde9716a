package dev.splc.frontend.check.expression;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Implicit and explicit conversions of checked expressions. */
public final class Conversions {
    private final Reporter reporter;

    /** The digits of each number that was written without a suffix, and so may take another numeric type. */
    private final IdentityHashMap<Expr, String> unsuffixed;

    Conversions(Reporter reporter, IdentityHashMap<Expr, String> unsuffixed) {
        this.reporter = reporter;
        this.unsuffixed = unsuffixed;
    }

    IdentityHashMap<Expr, String> unsuffixed() {
        return unsuffixed;
    }

    /** Whether the expression is a literal, whose type yields to that of the other operands. */
    boolean isFlexible(Expr value) {
        return unsuffixed.containsKey(value)
                || value instanceof Expr.CollectionLiteral
                || value instanceof Expr.MapLiteral
                || value instanceof Expr.TupleLiteral;
    }

    /** The value as the given type, or an error; {@code what} names the place that needs it. */
    public Expr require(Expr value, Type type, String what) {
        return implicit(value, type).orElseThrow(() -> mismatch(value, type, what));
    }

    private Rejected mismatch(Expr value, Type type, String what) {
        if (value instanceof Expr.TupleLiteral literal && Types.withoutOptional(type) instanceof TupleType wanted) {
            // Point at the attribute, as the two whole types are hard to compare by eye.
            for (int i = 0; i < literal.values().size(); i++) {
                String name = literal.type().attribute(i).name();
                Expr part = literal.values().get(i);
                int index = wanted.indexOf(name);
                if (index < 0) {
                    return reporter.reject(
                            CheckCode.UNKNOWN_ATTRIBUTE,
                            part.span(),
                            what + " has no attribute `" + name + "`",
                            Wording.suggest(name, wanted.names(), "its attributes are"));
                } else if (implicit(part, wanted.attribute(index).type()).isEmpty()) {
                    return mismatch(part, wanted.attribute(index).type(), "attribute `" + name + "`");
                }
            }
            List<String> missing = new ArrayList<>(wanted.names());
            missing.removeAll(literal.type().names());
            return reporter.reject(
                    CheckCode.TYPE_MISMATCH,
                    value.span(),
                    what + " also needs a value for " + Wording.list(missing, "and"));
        }
        return reporter.reject(
                CheckCode.TYPE_MISMATCH,
                value.span(),
                what + " must be `" + type + "`, but this is `" + value.type() + "`",
                remedy(value.type(), type));
    }

    private static @Nullable String remedy(Type found, Type wanted) {
        if (found instanceof Type.OptionalType optional && optional.value().equals(wanted)) {
            return "take the value with `!`, or give a default with `?:`";
        } else if (wanted == Primitive.BOOLEAN && found.isNumeric()) {
            return "compare the number, as in `n != 0`";
        } else if (found instanceof TupleType && wanted instanceof TupleType) {
            return Types.difference(wanted, found);
        }
        return Types.castable(found, wanted) ? "convert it with `(" + wanted + ")`" : null;
    }

    /** The value as the given type, if it becomes that without a cast being written. */
    public Optional<Expr> implicit(Expr value, Type type) {
        if (value.type().equals(type)) {
            return Optional.of(value);
        }
        String digits = unsuffixed.get(value);
        if (digits != null && type instanceof Primitive number && number.isNumeric() && !Types.isComplex(number)) {
            return number.isIntegral() && !value.type().isIntegral()
                    ? Optional.empty()
                    : Constants.number(digits, number, value.span());
        } else if (type instanceof Type.OptionalType optional && !(value.type() instanceof Type.OptionalType)) {
            return implicit(value, optional.value()).map(inner -> cast(inner, type, value.span()));
        } else if (Types.equivalent(value.type(), type) || isHarmlessStringChange(value, type)) {
            return Optional.of(cast(value, type, value.span()));
        }
        return literalAs(value, type);
    }

    private static boolean isHarmlessStringChange(Expr value, Type type) {
        if (type instanceof Type.BoundedString bounded) {
            return value instanceof Expr.Constant constant
                    && constant.value() instanceof RString text
                    && text.length() <= bounded.bound();
        }
        return type == Primitive.RSTRING && value.type() instanceof Type.BoundedString;
    }

    private Optional<Expr> literalAs(Expr value, Type type) {
        Span span = value.span();
        if (value instanceof Expr.CollectionLiteral literal
                && type instanceof Type.CollectionType wanted
                && fits(literal.type(), literal.elements().size(), wanted)) {
            return all(literal.elements(), wanted.element())
                    .map(parts -> new Expr.CollectionLiteral(wanted, parts, span));
        } else if (value instanceof Expr.CollectionLiteral && type == Primitive.BLOB) {
            return implicit(value, new Type.ListType(Primitive.UINT8)).map(bytes -> cast(bytes, type, span));
        } else if (value instanceof Expr.MapLiteral literal
                && type instanceof Type.MapType wanted
                && fits(literal.type(), literal.keys().size(), wanted)) {
            return all(literal.keys(), wanted.key()).flatMap(keys -> all(literal.values(), wanted.value())
                    .map(values -> new Expr.MapLiteral(wanted, keys, values, span)));
        } else if (value instanceof Expr.TupleLiteral literal && type instanceof TupleType wanted) {
            return tupleAs(literal, wanted);
        } else if (value instanceof Expr.Conditional choice) {
            return all(List.of(choice.whenTrue(), choice.whenFalse()), type)
                    .map(both -> new Expr.Conditional(choice.condition(), both.get(0), both.get(1), span));
        }
        return Optional.empty();
    }

    private static boolean fits(Type.CollectionType literal, int size, Type.CollectionType wanted) {
        return literal.getClass() == wanted.getClass() && (wanted.bound() == Type.UNBOUNDED || size <= wanted.bound());
    }

    private Optional<Expr> tupleAs(Expr.TupleLiteral literal, TupleType wanted) {
        if (literal.type().size() != wanted.size()) {
            return Optional.empty();
        }
        List<Expr> values = new ArrayList<>();
        for (TupleType.Attribute attribute : wanted.attributes()) {
            int index = literal.type().indexOf(attribute.name());
            Optional<Expr> part =
                    index < 0 ? Optional.empty() : implicit(literal.values().get(index), attribute.type());
            if (part.isEmpty()) {
                return part;
            }
            values.add(part.get());
        }
        return Optional.of(new Expr.TupleLiteral(wanted, List.copyOf(values), literal.span()));
    }

    Optional<List<Expr>> all(List<Expr> values, Type type) {
        List<Expr> converted = new ArrayList<>(values.size());
        for (Expr value : values) {
            Optional<Expr> each = implicit(value, type);
            if (each.isEmpty()) {
                return Optional.empty();
            }
            converted.add(each.get());
        }
        return Optional.of(List.copyOf(converted));
    }

    /** Two values brought to one type. A literal yields to the other side, but {@code 1 + 2.0} stays an error. */
    Optional<List<Expr>> balance(Expr left, Expr right) {
        if (left.type().equals(right.type())) {
            return Optional.of(List.of(left, right));
        } else if (unsuffixed.containsKey(left) && unsuffixed.containsKey(right)) {
            return Optional.empty();
        }
        List<Expr> both = List.of(left, right);
        if (left.type() instanceof Type.BoundedString && right.type() instanceof Type.BoundedString) {
            return all(both, Primitive.RSTRING);
        }
        boolean leftYields = isFlexible(left) || left.type() instanceof Type.BoundedString;
        return all(both, (leftYields ? right : left).type()).or(() -> all(both, (leftYields ? left : right).type()));
    }

    /** A conversion that is known to be legal, folded if the operand is a constant. */
    public Expr cast(Expr value, Type type, Span span) {
        return value.type().equals(type) && !unsuffixed.containsKey(value) ? value : Constants.cast(value, type, span);
    }
}
