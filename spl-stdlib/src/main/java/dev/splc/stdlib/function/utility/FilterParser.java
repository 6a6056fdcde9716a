package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the filter grammar of the Import operator: the terms {@code name OP literal}, {@code name[i] OP literal},
 * {@code name % n OP literal} and {@code literal in name}, joined by {@code &&}, {@code ||} and parentheses.
 */
final class FilterParser {
    private static final int DEEPEST_NESTING = 200;

    private final TupleType<?> tupleType;
    private final TextReader in;
    private int depth;

    /** A value taken from a tuple; null, which no comparison matches, where an index is outside its list. */
    private record Operand<T>(ValueType<T> type, Function<Tuple, @Nullable T> value) {}

    private FilterParser(TupleType<?> tupleType, RString filter) {
        this.tupleType = tupleType;
        this.in = new TextReader(filter.toBytes(), 0, filter.length());
    }

    static Predicate<Tuple> parse(TupleType<?> tupleType, RString filter) {
        FilterParser parser = new FilterParser(tupleType, filter);
        Predicate<Tuple> predicate = parser.chain("||");
        parser.in.expectEnd();
        return predicate;
    }

    private Predicate<Tuple> chain(String operator) {
        boolean isOr = operator.equals("||");
        List<Predicate<Tuple>> parts = new ArrayList<>();
        do {
            parts.add(isOr ? chain("&&") : term());
        } while (accept(operator));
        return tuple -> {
            for (Predicate<Tuple> part : parts) {
                if (part.test(tuple) == isOr) {
                    return isOr;
                }
            }
            return !isOr;
        };
    }

    private Predicate<Tuple> term() {
        if (in.accept('(')) {
            if (++depth > DEEPEST_NESTING) {
                throw new SplException("parentheses are nested more than " + DEEPEST_NESTING + " deep");
            }
            Predicate<Tuple> inner = chain("||");
            in.expect(')');
            depth--;
            return inner;
        }
        int start = in.position();
        skipLiteralOrName();
        if (in.acceptWord("in")) {
            return membership(start);
        }
        in.moveTo(start);
        int attribute = attribute();
        Operand<?> operand = in.accept('[')
                ? element(attribute)
                : operand(tupleType.attributeType(attribute), tuple -> tuple.get(attribute));
        return in.accept('%') ? comparison(remainder(operand)) : comparison(operand);
    }

    private Predicate<Tuple> membership(int literalStart) {
        int attribute = attribute();
        int end = in.position();
        ValueType<?> elementType = listType(attribute).element();
        in.moveTo(literalStart);
        Predicate<SplList<?>> contains = containsLiteral(elementType);
        if (!in.acceptWord("in")) {
            throw in.expected("a value of type " + elementType.name() + ", then in,");
        }
        in.moveTo(end);
        return tuple -> contains.test(list(tuple, attribute));
    }

    @SuppressWarnings("unchecked") // The lists have elements of this type.
    private <T> Predicate<SplList<?>> containsLiteral(ValueType<T> type) {
        T wanted = literal(type);
        return list -> ((SplList<T>) list).contains(wanted);
    }

    private Operand<?> element(int attribute) {
        ValueType<?> elementType = listType(attribute).element();
        int index = literal(IntType.INT32);
        in.expect(']');
        return operand(elementType, tuple -> {
            SplList<?> list = list(tuple, attribute);
            return index >= 0 && index < list.size() ? list.get(index) : null;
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

    private <T> Operand<T> remainder(Operand<T> dividend) {
        if (!(dividend.type() instanceof NumericType<T> type && type.isInteger())) {
            throw new SplException("% needs an integer, not " + dividend.type().name());
        }
        T divisor = literal(type);
        if (type.equal(divisor, type.defaultValue())) {
            throw new SplException("% needs a divisor other than 0");
        }
        return new Operand<>(type, tuple -> {
            T value = dividend.value().apply(tuple);
            return value == null ? null : type.remainder(value, divisor);
        });
    }

    private <T> Predicate<Tuple> comparison(Operand<T> operand) {
        BiPredicate<T, T> relation = relation(operand.type());
        T literal = literal(operand.type());
        // Refuses, while still parsing, an order on a type that has none.
        boolean unused = relation.test(literal, literal);
        return tuple -> {
            T value = operand.value().apply(tuple);
            return value != null && relation.test(value, literal);
        };
    }

    private <T> BiPredicate<T, T> relation(ValueType<T> type) {
        if (accept("==")) {
            return type::equal;
        } else if (accept("!=")) {
            return (a, b) -> !type.equal(a, b);
        } else if (accept("<=")) {
            return type::lessOrEqual;
        } else if (accept(">=")) {
            return (a, b) -> type.lessOrEqual(b, a);
        } else if (accept("<")) {
            return type::less;
        } else if (accept(">")) {
            return (a, b) -> type.less(b, a);
        }
        throw in.expected("a comparison");
    }

    private <T> T literal(ValueType<T> type) {
        T value = type.read(in);
        while (in.peek() >= 0 && (type instanceof NumericType<T> ? "sufdbhwlq" : "ru").indexOf(in.peek()) >= 0) {
            in.expect((char) in.peek());
        }
        return value;
    }

    private void skipLiteralOrName() {
        if (in.peek() == '"' || in.peek() == '\'') {
            literal(RStringType.INSTANCE);
            return;
        }
        do {
            in.readWord();
        } while (in.accept('.') || in.accept('-') || in.accept('+'));
    }

    private int attribute() {
        int start = in.position();
        int index = tupleType.indexOf(in.readWord().toString());
        if (index < 0) {
            in.moveTo(start);
            throw in.expected("an attribute of " + tupleType.name());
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

    private boolean accept(String symbol) {
        int start = in.position();
        boolean found = in.accept(symbol.charAt(0))
                && (symbol.length() == 1 || (in.peek() == symbol.charAt(1) && in.accept(symbol.charAt(1))));
        if (!found) {
            in.moveTo(start);
        }
        return found;
    }
}
