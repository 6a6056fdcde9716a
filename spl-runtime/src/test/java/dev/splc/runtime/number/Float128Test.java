package dev.splc.runtime.number;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class Float128Test {
    private static final Float128 TWO = Float128.of(2);
    private static final Float128 SMALLEST = Float128.fromBits(Int128.of(1));

    @Provide
    Arbitrary<Float128> ordinary() {
        return Combinators.combine(
                        Arbitraries.longs().between(16383 - 120, 16383 + 120), Arbitraries.longs(), Arbitraries.longs())
                .as((exponent, high, low) -> new Int128((high & 0x8000_FFFF_FFFF_FFFFL) | exponent << 48, low))
                .map(Float128::fromBits);
    }

    @Property(seed = "1", tries = 300)
    void arithmeticGivesTheNearestValue(@ForAll("ordinary") Float128 x, @ForAll("ordinary") Float128 y) {
        BigDecimal a = x.toBigDecimal();
        BigDecimal b = y.toBigDecimal();
        assertNearest(x.add(y), a.add(b));
        assertNearest(x.subtract(y), a.subtract(b));
        assertNearest(x.multiply(y), a.multiply(b));
        assertNearest(x.divide(y), a.divide(b, new MathContext(600)));
        assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
        assertThat(x.toDouble()).isEqualTo(Double.parseDouble(a.toString()));
    }

    @Property(seed = "2", tries = 200)
    void thirtyThreeDigitsSurvive(@ForAll long high, @ForAll int low, @ForAll byte scale) {
        BigDecimal number = new BigDecimal(new BigInteger(high + "" + Math.abs((long) low) + "7777"), scale);
        Float128 parsed = Float128.parse(number.toString());
        assertNearest(parsed, number);
        assertThat(new BigDecimal(parsed.toString())).isEqualByComparingTo(number);
    }

    @Property(seed = "3", tries = 300)
    void doublesAndEncodingsRoundTrip(@ForAll long high, @ForAll long low) {
        Double value = Double.longBitsToDouble(high);
        assertThat(Float128.of(value).toDouble())
                .usingComparator(Double::compare)
                .isEqualTo(value);
        Int128 bits = new Int128(high, low);
        Float128 decoded = Float128.fromBits(bits);
        assertThat(decoded.toBits()).isEqualTo(decoded.isNaN() ? Float128.NAN.toBits() : bits);
    }

    @Example
    void theEndsOfTheRangeFollowIeee754() {
        Float128 largest = Float128.fromBits(new Int128(0x7FFE_FFFF_FFFF_FFFFL, -1));
        assertThat(largest).hasToString("1.18973149535723176508575932662801e+4932");
        assertThat(largest.multiply(TWO)).hasToString("inf");
        assertThat(largest.add(Float128.of(1))).isEqualTo(largest);
        assertThat(SMALLEST).hasToString("6.47517511943802511092443895822765e-4966");
        assertThat(SMALLEST.negate().divide(TWO)).hasToString("-0");
        assertThat(SMALLEST.multiply(Float128.of(1.5)).toBits()).isEqualTo(Int128.of(2));
        assertThat(TWO.divide(Float128.ZERO.negate())).hasToString("-inf");
        assertThat(Float128.ZERO.divide(Float128.ZERO)).hasToString("nan");
        assertThat(Float128.parse("0.1").toBits())
                .isEqualTo(new Int128(0x3FFB_9999_9999_9999L, 0x9999_9999_9999_999AL));
    }

    /** No neighbour is closer, and a tie went to the even encoding. */
    private static void assertNearest(Float128 actual, BigDecimal exact) {
        BigDecimal error = actual.toBigDecimal().subtract(exact).abs();
        if (error.signum() == 0) {
            assertThat(actual.toBigDecimal()).isEqualByComparingTo(exact);
            return;
        }
        for (int step : new int[] {-1, 1}) {
            Float128 neighbour = Float128.fromBits(actual.toBits().add(Int128.of(step)));
            int order = error.compareTo(neighbour.toBigDecimal().subtract(exact).abs());
            assertThat(order).isLessThan((actual.toBits().low() & 1) == 0 ? 1 : 0);
        }
    }
}
