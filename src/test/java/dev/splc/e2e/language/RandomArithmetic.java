package dev.splc.e2e.language;

import dev.splc.frontend.type.Primitive;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Random well-typed expressions, each written twice: over constants, which fold, and over variables, which do not. */
final class RandomArithmetic {
    static final List<Primitive> REAL_TYPES = Stream.of(Primitive.values())
            .filter(type -> type.isNumeric() && type.family() != Primitive.Family.COMPLEX)
            .toList();

    private static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=", "==", "!=");
    private static final List<String> OPERATORS = List.of("+", "-", "*", "/", "%", "&", "|", "^", "<<", ">>");

    record Term(String folded, String unfolded, ModelNumber value) {}

    /** The statements print the expected line twice. */
    record Check(String statements, String expected) {}

    private final Random random;
    private final List<String> declarations = new ArrayList<>();

    RandomArithmetic(long seed) {
        random = new Random(seed);
    }

    Check check(Primitive type) {
        while (true) {
            try {
                declarations.clear();
                Term term = term(type, 1 + random.nextInt(3));
                // Printing rounds floats, so they are compared instead.
                String test = type.isIntegral() ? "" : " == " + term.value().source();
                String prints = "println(%s%s); println(%s%s);".formatted(term.folded(), test, term.unfolded(), test);
                return new Check(
                        "{ " + String.join(" ", declarations) + " " + prints + " }",
                        type.isIntegral() ? term.value().value().toPlainString() : "true");
            } catch (ModelNumber.Undefined outsideTheModel) {
                // Another expression is drawn.
            }
        }
    }

    private Term term(Primitive type, int depth) {
        if (depth == 0) {
            return leaf(type);
        }
        return switch (random.nextInt(10)) {
            case 0, 1, 2 -> {
                Term operand = term(pick(REAL_TYPES), depth - 1);
                yield combine("((" + type + ")%s)", operand.value().castTo(type), operand);
            }
            case 3 -> {
                Term operand = term(type, depth - 1);
                yield type.isIntegral() && random.nextBoolean()
                        ? combine("(~%s)", operand.value().complement(), operand)
                        : combine("(-%s)", operand.value().negate(), operand);
            }
            case 4 -> choice(type, depth - 1);
            default -> binary(type, depth - 1);
        };
    }

    private Term binary(Primitive type, int depth) {
        String operator = pick(type.isIntegral() ? OPERATORS : OPERATORS.subList(0, 4));
        Term left = term(type, depth);
        Term right = operator.length() == 2
                ? variable(ModelNumber.of(Primitive.INT32, BigDecimal.valueOf(random.nextInt(140) - 5)))
                : term(type, depth);
        return combine(
                "(%s " + operator.replace("%", "%%") + " %s)",
                left.value().apply(operator, right.value()),
                left,
                right);
    }

    private Term choice(Primitive type, int depth) {
        Primitive compared = pick(REAL_TYPES);
        Term left = term(compared, depth);
        Term right = random.nextInt(4) == 0 ? variable(left.value()) : term(compared, depth);
        String operator = pick(COMPARISONS);
        Term yes = leaf(type);
        Term no = leaf(type);
        ModelNumber value = (left.value().test(operator, right.value()) ? yes : no).value();
        return combine("(%s " + operator + " %s ? %s : %s)", value, left, right, yes, no);
    }

    /** Often near a power of two, where signs and widths matter. */
    private Term leaf(Primitive type) {
        BigInteger digits =
                switch (random.nextInt(3)) {
                    case 0 -> BigInteger.valueOf(random.nextInt(20));
                    case 1 -> BigInteger.ONE.shiftLeft(type.bits() - 1).add(BigInteger.valueOf(random.nextInt(3) - 1));
                    default -> new BigInteger(1 + random.nextInt(type.bits()), random);
                };
        int scale = type.isIntegral() ? 0 : random.nextInt(12);
        return variable(ModelNumber.of(type, new BigDecimal(random.nextInt(3) == 0 ? digits.negate() : digits, scale)));
    }

    private Term variable(ModelNumber value) {
        String name = "v" + declarations.size();
        declarations.add("mutable " + value.type() + " " + name + " = " + value.source() + ";");
        return new Term(value.source(), name, value);
    }

    private static Term combine(String format, ModelNumber value, Term... operands) {
        return new Term(
                format.formatted(Stream.of(operands).map(Term::folded).toArray()),
                format.formatted(Stream.of(operands).map(Term::unfolded).toArray()),
                value);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
