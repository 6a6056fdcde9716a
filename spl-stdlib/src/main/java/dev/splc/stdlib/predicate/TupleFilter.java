package dev.splc.stdlib.predicate;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes a test of tuples from a predicate whose names are their attributes. */
public final class TupleFilter {
    private final TupleType<?> tupleType;

    /** A value taken from a tuple; null, which no comparison matches, where an index is outside its list. */
    private record Operand<T>(ValueType<T> type, Function<Tuple, @Nullable T> value) {}

    private TupleFilter(TupleType<?> tupleType) {
        this.tupleType = tupleType;
    }

    /** Throws an {@code SplException} if the text is malformed or does not fit the type. */
    public static Predicate<Tuple> of(TupleType<?> tupleType, RString text) {
        return new TupleFilter(tupleType).test(FormulaParser.parse(text));
    }

    private Predicate<Tuple> test(Formula formula) {
        if (formula instanceof Formula.Chain chain) {
            return chain(chain.isOr(), chain.parts().stream().map(this::test).toList());
        } else if (formula instanceof Formula.Membership membership) {
            int attribute = attribute(membership.name());
            return contains(attribute, listType(attribute).element(), membership.literal());
        }
        Formula.Comparison comparison = (Formula.Comparison) formula;
        int attribute = attribute(comparison.name());
        Long index = comparison.index();
        Operand<?> operand = index != null
                ? element(attribute, index)
                : operand(tupleType.attributeType(attribute), tuple -> tuple.get(attribute));
        Formula.Literal divisor = comparison.divisor();
        return divisor != null ? compare(remainder(operand, divisor), comparison) : compare(operand, comparison);
    }

    private static Predicate<Tuple> chain(boolean isOr, List<Predicate<Tuple>> parts) {
        return tuple -> {
            for (Predicate<Tuple> part : parts) {
                if (part.test(tuple) == isOr) {
                    return isOr;
                }
            }
            return !isOr;
        };
    }

    @SuppressWarnings("unchecked") // The lists have elements of this type.
    private static <T> Predicate<Tuple> contains(int attribute, ValueType<T> type, Formula.Literal literal) {
        T wanted = literal.as(type);
        return tuple -> ((SplList<T>) list(tuple, attribute)).contains(wanted);
    }

    private Operand<?> element(int attribute, long index) {
        return operand(listType(attribute).element(), tuple -> {
            SplList<?> list = list(tuple, attribute);
            return index >= 0 && index < list.size() ? list.get((int) index) : null;
        });
    }

    /** Narrow integers are widened, so that they can be compared with any literal. */
    @SuppressWarnings("unchecked") // The values are of this type.
    private static <T> Operand<?> operand(ValueType<T> type, Function<Tuple, @Nullable Object> value) {
        if (type instanceof IntType ints) {
            return new Operand<>(
                    LongType.INT64, tuple -> value.apply(tuple) instanceof Integer number ? ints.widen(number) : null);
        }
        return new Operand<>(type, tuple -> (T) value.apply(tuple));
    }

    private static <T> Operand<T> remainder(Operand<T> dividend, Formula.Literal literal) {
        if (!(dividend.type() instanceof NumericType<T> type && type.isInteger())) {
            throw new SplException("% needs an integer, not " + dividend.type().name());
        }
        T divisor = literal.as(type);
        return new Operand<>(type, tuple -> {
            T value = dividend.value().apply(tuple);
            return value == null ? null : type.remainder(value, divisor);
        });
    }

    private static <T> Predicate<Tuple> compare(Operand<T> operand, Formula.Comparison comparison) {
        ValueType<T> type = operand.type();
        Formula.Relation relation = comparison.relation();
        T literal = comparison.literal().as(type);
        // Refuses, before any tuple comes, an order on a type that has none.
        boolean unused = relation.holds(type, literal, literal);
        return tuple -> {
            T value = operand.value().apply(tuple);
            return value != null && relation.holds(type, value, literal);
        };
    }

    private int attribute(String name) {
        int index = tupleType.indexOf(name);
        if (index < 0) {
            throw new SplException(name + " is not an attribute of " + tupleType.name());
        }
        return index;
    }

    private ListType<?> listType(int attribute) {
        ValueType<?> type = tupleType.attributeType(attribute);
        if (type instanceof ListType<?> list) {
            return list;
        }
        throw new SplException(tupleType.attributeName(attribute) + " is of type " + type.name() + ", not a list");
    }

    private static SplList<?> list(Tuple tuple, int attribute) {
        return (SplList<?>) Objects.requireNonNull(tuple.get(attribute));
    }
}
