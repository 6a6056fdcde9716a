package dev.splc.stdlib.function.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.number.Complex128Type;
import dev.splc.runtime.number.Complex64;
import dev.splc.runtime.number.Complex64Type;
import dev.splc.runtime.number.Decimal128;
import dev.splc.runtime.number.Decimal128Type;
import dev.splc.runtime.number.Decimal64Type;
import dev.splc.runtime.number.Decimal64s;
import dev.splc.runtime.number.Float128;
import dev.splc.runtime.number.Float128Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MathFunctionsTest {
    private static final Decimal128Type DECIMAL = Decimal128Type.INSTANCE;
    private static final Float128Type QUAD = Float128Type.INSTANCE;

    @ParameterizedTest
    @EnumSource(RealFunction.class)
    void wideTypesAgreeWithDoubles(RealFunction function) {
        for (double x : new double[] {
            0,
            -0.0,
            0.3,
            -0.3,
            0.5,
            1,
            -1,
            -2.5,
            7,
            700,
            1e22,
            1e-200,
            1e300,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            Double.NaN
        }) {
            double expected = function.apply(Float64Type.INSTANCE, x);
            double actual = function.apply(QUAD, Float128.of(x)).toDouble();
            if (Double.isFinite(expected) && expected != 0) {
                assertThat(actual).as("%s(%s)", function, x).isCloseTo(expected, within(2 * Math.ulp(expected)));
            } else {
                assertThat(Double.toString(actual)).as("%s(%s)", function, x).isEqualTo(Double.toString(expected));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EXP, 1, 2.718281828459045235360287471352662",
        "EXP, 1e6000, inf",
        "EXP, -1e6000, 0",
        "LN, 2, 0.6931471805599453094172321214581766",
        "LN, 1.000000000000000000000000000000001, 9.999999999999999999999999999999995e-34",
        "LN, 0, -inf",
        "LOG10, 1e-6000, -6000",
        "SQRT, 2, 1.414213562373095048801688724209698",
        "ROUND, -2.5, -3",
        "ROUND, -0.4, -0",
        "FLOOR, 123456789012345678901234567890.5, 123456789012345678901234567890"
    })
    void decimalResultsHaveEveryDigit(RealFunction function, String argument, String expected) {
        assertThat(function.apply(DECIMAL, Decimal128.parse(argument))).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "1.1, 2, 1.21",
        "-2, 3, -8",
        "-2, 0.5, nan",
        "0, -1, inf",
        "1, nan, 1",
        "10, 7000, inf",
        "1e-3000, -2, 1e+6000"
    })
    void decimalPowers(String base, String exponent, String expected) {
        assertThat(PowerFunctions.pow(DECIMAL, Decimal128.parse(base), Decimal128.parse(exponent)))
                .hasToString(expected);
    }

    @Test
    void halvesGoAwayFromZero() {
        assertThat(List.of(0.5, -0.5, 2.5, 0.49999999999999994, 4503599627370497.0))
                .map(x -> RoundingFunctions.round(Float64Type.INSTANCE, x.doubleValue()))
                .containsExactly(1.0, -1.0, 3.0, 0.0, 4503599627370497.0);
        assertThat(RoundingFunctions.fmod(QUAD, Float128.of(-7.5), Float128.of(2)))
                .hasToString("-1.5");
    }

    @Test
    void unsignedValuesAreNotMistakenForNegativeOnes() {
        assertThat(MagnitudeFunctions.abs(IntType.UINT32, -1)).isEqualTo(-1);
        assertThat(MagnitudeFunctions.abs(IntType.INT8, -128)).isEqualTo(-128);
        assertThat(RankFunctions.max(LongType.UINT64, -1L, 1L)).isEqualTo(-1L);
        assertThat(RankFunctions.smallest(IntType.UINT32, list(IntType.UINT32, "[4294967295,3]")))
                .isEqualTo(3);
        assertThat(PowerFunctions.sqrt(IntType.UINT32, -1)).isEqualTo(65_535);
        assertThat(PowerFunctions.pow(LongType.UINT64, 2L, 63L)).isEqualTo(Long.MIN_VALUE);
    }

    @Test
    void complexFunctionsGiveThePrincipalValue() {
        Complex64Type type = Complex64Type.INSTANCE;
        assertThat(PowerFunctions.sqrt(type, new Complex64(-3, -4))).isEqualTo(new Complex64(1, -2));
        assertThat(type.describe(ComplexFunctions.ln(type, new Complex64(-1, 0))))
                .isEqualTo("(0,3.14159265358979)");
        assertThat(type.describe(ComplexFunctions.pow(type, new Complex64(1, 2), new Complex64(2, 0))))
                .isEqualTo("(-3,4)");
        Complex128Type wide = Complex128Type.INSTANCE;
        assertThat(type.describe(type.convert(wide, ComplexFunctions.ln(wide, wide.parse(RString.of("(-3,-4)"))))))
                .isEqualTo(type.describe(ComplexFunctions.ln(type, new Complex64(-3, -4))));
        assertThat(wide.describe(ComplexFunctions.ln(wide, wide.fromLong(-1))))
                .isEqualTo("(0,3.1415926535897932384626433832795)");
        assertThat(ComplexFunctions.abs(wide.parse(RString.of("(3,-4)")))).hasToString("5");
    }

    @Test
    void statisticsComputeInTheElementType() {
        SplList<Double> sample = list(Float64Type.INSTANCE, "[2,4,4,4,5,5,7,9]");
        assertThat(StatisticsFunctions.stddev(Float64Type.INSTANCE, sample)).isEqualTo(2);
        assertThat(StatisticsFunctions.stddev(Float64Type.INSTANCE, sample, true))
                .isEqualTo(Math.sqrt(32.0 / 7));
        assertThat(RankFunctions.median(Float64Type.INSTANCE, sample)).isEqualTo(4.5);
        assertThat(RankFunctions.median(UStringType.INSTANCE, list(UStringType.INSTANCE, "['b','a']")))
                .isEqualTo("b");
        assertThat(StatisticsFunctions.avg(IntType.INT32, list(IntType.INT32, "[1,2]")))
                .isEqualTo(1);
        assertThat(StatisticsFunctions.avg(IntType.INT32, list(IntType.INT32, "[]")))
                .isZero();
        assertThat(Decimal64s.toString(
                        StatisticsFunctions.sum(Decimal64Type.INSTANCE, list(Decimal64Type.INSTANCE, "[0.1,0.2]"))))
                .isEqualTo("0.3");
        assertThatThrownBy(() -> RankFunctions.kthelem(sample, 8))
                .hasMessage("kthelem: k is 8, but the list has 8 elements");
    }

    private static <T> SplList<T> list(ValueType<T> element, String text) {
        return new ListType<>(element).parse(RString.of(text));
    }
}
