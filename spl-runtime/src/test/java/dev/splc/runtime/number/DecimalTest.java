package dev.splc.runtime.number;

import static dev.splc.runtime.number.DecimalModel.DECIMAL128;
import static dev.splc.runtime.number.DecimalModel.DECIMAL32;
import static dev.splc.runtime.number.DecimalModel.DECIMAL64;
import static dev.splc.runtime.number.DecimalModel.normal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.LongFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DecimalTest {
    private static final List<Double> SPECIALS =
            List.of(0.0, -0.0, 2.0, -2.0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN);

    @Provide
    Arbitrary<BigDecimal> decimal32() {
        return DECIMAL32.values();
    }

    @Provide
    Arbitrary<BigDecimal> decimal64() {
        return DECIMAL64.values();
    }

    @Provide
    Arbitrary<BigDecimal> decimal128() {
        return DECIMAL128.values();
    }

    @Provide
    Arbitrary<BigDecimal> wider() {
        return Arbitraries.oneOf(DECIMAL32.widerValues(), DECIMAL64.widerValues(), DECIMAL128.widerValues());
    }

    @Property(seed = "1", tries = 2000)
    void decimal32ArithmeticRoundsOnce(@ForAll("decimal32") BigDecimal a, @ForAll("decimal32") BigDecimal b) {
        long x = Decimal32s.fromBigDecimal(a);
        long y = Decimal32s.fromBigDecimal(b);
        LongFunction<String> text = value -> normal(Decimal32s.toString(value));
        assertThat(text.apply(Decimal32s.add(x, y))).isEqualTo(DECIMAL32.nearest(a.add(b)));
        assertThat(text.apply(Decimal32s.subtract(x, y))).isEqualTo(DECIMAL32.nearest(a.subtract(b)));
        assertThat(text.apply(Decimal32s.multiply(x, y))).isEqualTo(DECIMAL32.nearest(a.multiply(b)));
        assertThat(text.apply(Decimal32s.divide(x, y))).isEqualTo(DECIMAL32.quotient(a, b));
        assertThat(Decimal32s.fromBits(Decimal32s.toBits(x))).isEqualTo(x);
    }

    @Property(seed = "2", tries = 3000)
    void decimal64ArithmeticRoundsOnce(@ForAll("decimal64") BigDecimal a, @ForAll("decimal64") BigDecimal b) {
        long x = Decimal64s.fromBigDecimal(a);
        long y = Decimal64s.fromBigDecimal(b);
        LongFunction<String> text = value -> normal(Decimal64s.toString(value));
        assertThat(text.apply(Decimal64s.add(x, y))).isEqualTo(DECIMAL64.nearest(a.add(b)));
        assertThat(text.apply(Decimal64s.subtract(x, y))).isEqualTo(DECIMAL64.nearest(a.subtract(b)));
        assertThat(text.apply(Decimal64s.multiply(x, y))).isEqualTo(DECIMAL64.nearest(a.multiply(b)));
        assertThat(text.apply(Decimal64s.divide(x, y))).isEqualTo(DECIMAL64.quotient(a, b));
        assertThat(Decimal64s.compare(x, y)).isEqualTo(a.compareTo(b));
        assertThat(Decimal64s.equal(x, y)).isEqualTo(a.compareTo(b) == 0);
        assertThat(Decimal64s.lessOrEqual(x, y)).isEqualTo(a.compareTo(b) <= 0);
        assertThat(Decimal64s.toDouble(x)).isEqualTo(Double.parseDouble(a.toString()));
    }

    @Property(seed = "3", tries = 200)
    void decimal128ArithmeticRoundsOnce(@ForAll("decimal128") BigDecimal a, @ForAll("decimal128") BigDecimal b) {
        Decimal128 x = Decimal128.of(a);
        Decimal128 y = Decimal128.of(b);
        assertThat(normal(x.add(y).toString())).isEqualTo(DECIMAL128.nearest(a.add(b)));
        assertThat(normal(x.multiply(y).toString())).isEqualTo(DECIMAL128.nearest(a.multiply(b)));
        assertThat(normal(x.divide(y).toString())).isEqualTo(DECIMAL128.quotient(a, b));
        assertThat(x.compareTo(y)).isEqualTo(a.compareTo(b));
        assertThat(Decimal128.fromBits(x.toBits())).isEqualTo(x);
    }

    @Property(seed = "4", tries = 1000)
    void textIsRoundedOnceFromItsDigits(@ForAll("wider") BigDecimal exact) {
        byte[] text = (" " + exact + " ").getBytes(StandardCharsets.US_ASCII);
        assertThat(normal(Decimal32s.toString(Decimal32s.parse(text, 1, text.length - 1))))
                .isEqualTo(DECIMAL32.nearest(exact));
        assertThat(normal(Decimal64s.toString(Decimal64s.parse(text, 1, text.length - 1))))
                .isEqualTo(DECIMAL64.nearest(exact));
        assertThat(normal(Decimal128.parse(exact.toString()).toString())).isEqualTo(DECIMAL128.nearest(exact));
    }

    @Property(seed = "5", tries = 300)
    void integersAreRoundedOnce(@ForAll long value) {
        BigDecimal exact = BigDecimal.valueOf(value);
        assertThat(normal(Decimal32s.toString(Decimal32s.fromLong(value)))).isEqualTo(DECIMAL32.nearest(exact));
        assertThat(normal(Decimal64s.toString(Decimal64s.fromLong(value)))).isEqualTo(DECIMAL64.nearest(exact));
    }

    @Example
    void specialValuesBehaveAsDoublesDo() {
        for (Double a : SPECIALS) {
            for (Double b : SPECIALS) {
                List<Double> expected = List.of(a + b, a - b, a * b, a / b);
                long x = Decimal64s.fromDouble(a);
                long y = Decimal64s.fromDouble(b);
                assertThat(List.of(
                                Decimal32s.add(x, y),
                                Decimal32s.subtract(x, y),
                                Decimal32s.multiply(x, y),
                                Decimal32s.divide(x, y)))
                        .map(Decimal64s::toDouble)
                        .isEqualTo(expected);
                assertThat(Decimal64s.less(x, y)).isEqualTo(a < b);
                assertThat(Decimal64s.equal(x, y)).isEqualTo(a <= b && a >= b);
                Decimal128 p = Decimal128.of(a);
                Decimal128 q = Decimal128.of(b);
                assertThat(List.of(p.add(q), p.subtract(q), p.multiply(q), p.divide(q)))
                        .map(Decimal128::toDouble)
                        .isEqualTo(expected);
            }
            assertThat(Decimal64s.toDouble(Decimal32s.fromBits(Decimal32s.toBits(Decimal32s.fromDouble(a)))))
                    .usingComparator(Double::compare)
                    .isEqualTo(a);
            assertThat(Decimal128.fromBits(Decimal128.of(a).toBits()))
                    .hasToString(Decimal128.of(a).toString());
        }
    }

    @Example
    void equalValuesHashAlike() {
        for (List<String> pair : List.of(List.of("1.0", "1.00"), List.of("-0", "0e5"), List.of("1e3", "1000.0"))) {
            long a = Decimal64s.parse(pair.get(0));
            long b = Decimal64s.parse(pair.get(1));
            assertThat(Decimal64s.equal(a, b)).isTrue();
            assertThat(Decimal64s.hash(a)).isEqualTo(Decimal64s.hash(b));
            assertThat(Decimal128.parse(pair.get(0)))
                    .isEqualTo(Decimal128.parse(pair.get(1)))
                    .hasSameHashCodeAs(Decimal128.parse(pair.get(1)));
        }
    }

    @Example
    void textFollowsPercentG() {
        assertThat(List.of("1.50", "100", "1234567", "12345678", "1e7", "0.0001", "0.00001", "-0.0", "-INF", "NaN"))
                .map(text -> Decimal32s.toString(Decimal32s.parse(text)))
                .containsExactly(
                        "1.5", "100", "1234567", "1.234568e+07", "1e+07", "0.0001", "1e-05", "-0", "-inf", "nan");
        assertThat(List.of("1e15", "1e16", "-1.234567890123456e-300", "1e99999999999", "1e-99999999999"))
                .map(text -> Decimal64s.toString(Decimal64s.parse(text)))
                .containsExactly("1000000000000000", "1e+16", "-1.234567890123456e-300", "inf", "0");
    }

    @Example
    void encodingsAreBinaryIntegerDecimal() {
        assertThat(Decimal32s.toBits(Decimal32s.parse("1"))).isEqualTo(0x3280_0001);
        assertThat(Decimal32s.toBits(Decimal32s.parse("9.999999e96"))).isEqualTo(0x77F8_967F);
        assertThat(Decimal64s.parse("9.999999999999999e384")).isEqualTo(0x77FB_86F2_6FC0_FFFFL);
        assertThat(Decimal128.parse("1").toBits()).isEqualTo(new Int128(0x3040_0000_0000_0000L, 1));
    }

    @Example
    void malformedTextIsRefused() {
        for (String text : List.of("", "-", ".", "1e", "1.2.3", "1,5", "--1", "1e+-2", " 1", "0x10", "\u0661")) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            assertThatThrownBy(() -> Decimal64s.parse(bytes, 0, bytes.length))
                    .isInstanceOf(NumberFormatException.class)
                    .hasMessage("\"" + text + "\" is not a number");
        }
    }
}
