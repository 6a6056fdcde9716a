package dev.splc.runtime.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.time.Timestamp;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DescriptorTest {
    private static final List<NumericType<?>> FLOATING =
            List.of(Decimal32Type.INSTANCE, Decimal64Type.INSTANCE, Decimal128Type.INSTANCE, Float128Type.INSTANCE);

    @Property(seed = "1", tries = 300)
    void wideIntegersWrapLikeTheModel(
            @ForAll long a1, @ForAll long a0, @ForAll long b1, @ForAll long b0, @ForAll byte count) {
        Int128 x = new Int128(a1, a0);
        Int128 y = new Int128(b1 >> count, b0 | 1);
        for (NumericType<Int128> type : List.<NumericType<Int128>>of(Int128Type.INSTANCE, UInt128Type.INSTANCE)) {
            BigInteger a = new BigInteger(type.toRString(x).toString());
            BigInteger b = new BigInteger(type.toRString(y).toString());
            assertThat(a).isEqualTo(type.name().startsWith("u") ? x.toUnsignedBigInteger() : x.toBigInteger());
            assertThat(type.add(x, y)).isEqualTo(Int128.of(a.add(b)));
            assertThat(type.subtract(x, y)).isEqualTo(Int128.of(a.subtract(b)));
            assertThat(type.multiply(x, y)).isEqualTo(Int128.of(a.multiply(b)));
            assertThat(type.add(type.multiply(type.divide(x, y), y), type.remainder(x, y)))
                    .isEqualTo(x);
            assertThat(type.xor(type.or(x, y), type.and(x, type.not(y)))).isEqualTo(y);
            assertThat(type.shiftLeft(x, count)).isEqualTo(Int128.of(a.shiftLeft(count & 127)));
            assertThat(type.shiftRight(x, count)).isEqualTo(Int128.of(a.shiftRight(count & 127)));
            assertThat(Integer.signum(type.compare(x, y))).isEqualTo(a.compareTo(b));
            assertRoundTrips(type, x);
        }
    }

    @Property(seed = "2", tries = 200)
    void textAndBinaryRoundTrip(@ForAll long coefficient, @ForAll short real, @ForAll short imaginary) {
        BigDecimal number = BigDecimal.valueOf(coefficient, real % 60);
        FLOATING.forEach(type -> assertNumberRoundTrips(type, number));
        assertRoundTrips(Complex32Type.INSTANCE, new Complex32(real, imaginary / 2f));
        assertRoundTrips(Complex64Type.INSTANCE, new Complex64(real, imaginary / 2.0));
        assertRoundTrips(Complex128Type.INSTANCE, new Complex128(Float128.of(real), Float128.of(number)));
        assertRoundTrips(TimestampType.INSTANCE, Timestamp.of(coefficient / 2, real, imaginary));
    }

    @Property(seed = "3", tries = 200)
    void complexDivisionUndoesMultiplication(@ForAll byte a, @ForAll byte b, @ForAll byte c, @ForAll byte d) {
        Complex64Type type = Complex64Type.INSTANCE;
        Complex64 divisor = new Complex64(c, d + 0.5);
        Complex64 back = type.divide(type.multiply(new Complex64(a, b), divisor), divisor);
        assertThat(Math.hypot(back.real() - a, back.imaginary() - b)).isLessThan(1e-12);
    }

    @Example
    void complexNumbersReadConvertAndDivideByZero() {
        Complex64Type type = Complex64Type.INSTANCE;
        assertThat(List.of("( 2 , 0 )", "(2)", "2"))
                .map(text -> type.parse(RString.of(text)))
                .containsOnly(new Complex64(2, 0));
        assertThat(type.convert(Complex32Type.INSTANCE, new Complex32(1.5f, -2)))
                .isEqualTo(new Complex64(1.5, -2));
        assertThat(type.multiply(new Complex64(1, 2), new Complex64(3, 4))).isEqualTo(new Complex64(-5, 10));
        assertThat(type.describe(type.divide(new Complex64(1, -1), type.defaultValue())))
                .isEqualTo("(inf,-inf)");
        assertThat(type.divide(new Complex64(1e300, 1e300), new Complex64(1e300, 1e300)))
                .isEqualTo(new Complex64(1, 0));
    }

    @Example
    void castsRoundOnceAndKeepSpecialValues() {
        Decimal128 justAboveATie = Decimal128.parse("1.00000050000000000000001");
        assertThat(Decimal32s.toString(Decimal32Type.INSTANCE.convert(Decimal128Type.INSTANCE, justAboveATie)))
                .isEqualTo("1.000001");
        assertThat(Decimal64Type.INSTANCE.toLong(Decimal64s.parse("-2.9"))).isEqualTo(-2);
        assertThat(UInt128Type.INSTANCE.fromDouble(1e300)).isEqualTo(Int128.of(-1));
        FLOATING.forEach(DescriptorTest::assertSpecialValues);
    }

    @Example
    void badInputIsRefused() {
        for (NumericType<?> type : FLOATING) {
            assertThatThrownBy(() -> type.parse(RString.of("1e9999"))).hasMessageContaining("range of " + type.name());
            assertThatThrownBy(() -> type.parse(RString.of("nan"))).hasMessageContaining("expected a number");
        }
        assertThatThrownBy(() -> UInt128Type.INSTANCE.parse(RString.of("-1"))).hasMessageContaining("range of uint128");
        assertThatThrownBy(() -> Int128Type.INSTANCE.parse(RString.of("+")))
                .hasMessageContaining("expected an integer");
        assertThatThrownBy(() -> Int128Type.INSTANCE.divide(Int128.of(7), Int128.ZERO))
                .hasMessage("cannot divide 7 by zero");
        assertThatThrownBy(() -> TimestampType.INSTANCE.parse(RString.of("12")))
                .hasMessageContaining("expected a timestamp");
    }

    @Example
    void decimalsAreLittleEndianAndTheRestBigEndian() {
        assertThat(HexFormat.of().formatHex(bytes(Decimal32Type.INSTANCE, Decimal32s.parse("1"))))
                .isEqualTo("01008032");
        assertThat(HexFormat.of().formatHex(bytes(TimestampType.INSTANCE, Timestamp.of(1, 2, 3))))
                .isEqualTo("0000000000000001" + "00000002" + "00000003");
    }

    private static <T> void assertSpecialValues(NumericType<T> type) {
        List<Double> specials = List.of(-0.0, Double.NEGATIVE_INFINITY, Double.NaN);
        assertThat(specials)
                .map(value -> Decimal128Type.INSTANCE
                        .convert(type, type.fromDouble(value))
                        .toDouble())
                .isEqualTo(specials);
        T nan = type.fromDouble(Double.NaN);
        T one = type.fromLong(1);
        assertThat(List.of(type.equal(nan, nan), type.less(one, nan), type.less(nan, one), type.lessOrEqual(nan, nan)))
                .containsOnly(false);
        assertThat(type.compare(one, nan)).isNegative();
        assertThat(type.sameKey(nan, type.negate(nan))).isTrue();
        assertThat(type.hash(nan)).isEqualTo(type.hash(type.negate(nan)));
    }

    private static <T> void assertNumberRoundTrips(NumericType<T> type, BigDecimal number) {
        assertRoundTrips(type, type.fromBigDecimal(number));
    }

    private static <T> void assertRoundTrips(ValueType<T> type, T value) {
        assertThat(type.equal(type.parse(type.toRString(value)), value)).isTrue();
        assertThat(type.toRString(type.decode(new BinaryReader(bytes(type, value)))))
                .isEqualTo(type.toRString(value));
    }

    private static <T> byte[] bytes(ValueType<T> type, T value) {
        BinaryWriter out = new BinaryWriter();
        type.encode(out, value);
        return out.toBytes();
    }
}
