package dev.splc.runtime.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** An IEEE 754 decimal format, stated plainly with BigDecimal. */
record DecimalModel(int digits, int maxExponent) {
    static final DecimalModel DECIMAL32 = new DecimalModel(7, 96);
    static final DecimalModel DECIMAL64 = new DecimalModel(16, 384);
    static final DecimalModel DECIMAL128 = new DecimalModel(34, 6144);

    private int maxScale() {
        return maxExponent + digits - 2;
    }

    /** The text of the nearest value to a quotient, with every digit, in a form that tells the zeros apart. */
    String quotient(BigDecimal dividend, BigDecimal divisor) {
        BigDecimal rounded = dividend.divide(divisor, new MathContext(digits, RoundingMode.HALF_EVEN));
        if (rounded.scale() > maxScale()) {
            rounded = dividend.divide(divisor, maxScale(), RoundingMode.HALF_EVEN);
        }
        String sign = dividend.signum() * divisor.signum() < 0 ? "-" : "";
        if (rounded.signum() != 0 && rounded.precision() - rounded.scale() - 1 > maxExponent) {
            return sign + "inf";
        }
        return sign + rounded.abs().stripTrailingZeros();
    }

    String nearest(BigDecimal exact) {
        return quotient(exact, BigDecimal.ONE);
    }

    /** Brings the text of a value into the form of {@link #quotient}. */
    static String normal(String text) {
        if (text.endsWith("inf") || text.equals("-0")) {
            return text;
        }
        return new BigDecimal(text).stripTrailingZeros().toString();
    }

    /** Non-zero values of the format: everyday ones, and ones near each end of its range. */
    Arbitrary<BigDecimal> values() {
        int minScale = digits - 1 - maxExponent;
        return numbers(
                digits,
                Arbitraries.oneOf(
                        Arbitraries.integers().between(-3, digits + 3),
                        Arbitraries.integers().between(0, 4),
                        Arbitraries.integers().between(minScale, minScale + digits),
                        Arbitraries.integers().between(maxScale() - digits, maxScale())));
    }

    /** Non-zero numbers with more digits and a wider range than the format. */
    Arbitrary<BigDecimal> widerValues() {
        return numbers(
                digits + 12,
                Arbitraries.oneOf(
                        Arbitraries.integers().between(0, digits + 12),
                        Arbitraries.integers().between(-maxExponent - 2, -maxExponent + digits + 12),
                        Arbitraries.integers().between(maxScale(), maxScale() + digits + 14)));
    }

    private static Arbitrary<BigDecimal> numbers(int maxDigits, Arbitrary<Integer> scales) {
        // Runs of 0, 5 and 9 make ties and carries likely.
        Arbitrary<String> coefficients = Arbitraries.of("0123456789", "05", "49", "9")
                .flatMap(
                        alphabet -> Arbitraries.integers().between(1, maxDigits).flatMap(length -> Arbitraries.strings()
                                .withChars(alphabet)
                                .ofLength(length)));
        return Combinators.combine(Arbitraries.of("", "-"), coefficients, scales)
                .as((sign, coefficient, scale) -> new BigDecimal(new BigInteger(sign + coefficient), scale))
                .filter(value -> value.signum() != 0);
    }
}
