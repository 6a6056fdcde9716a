package dev.splc.runtime.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumericTypeTest {
    @Property(tries = 300, seed = "1")
    void integersWrapLikeTheLowBitsOfTheExactResult(@ForAll long left, @ForAll long right) {
        for (NumericType<?> type : List.of(
                IntType.INT8,
                IntType.INT16,
                IntType.INT32,
                IntType.UINT8,
                IntType.UINT16,
                IntType.UINT32,
                LongType.INT64,
                LongType.UINT64)) {
            checkArithmetic(type, left, right);
        }
    }

    private static <T> void checkArithmetic(NumericType<T> type, long leftBits, long rightBits) {
        T left = type.fromLong(leftBits);
        T right = type.fromLong(rightBits);
        BigInteger a = new BigInteger(type.describe(left));
        BigInteger b = new BigInteger(type.describe(right));
        assertThat(type.add(left, right)).isEqualTo(type.fromLong(a.add(b).longValue()));
        assertThat(type.subtract(left, right))
                .isEqualTo(type.fromLong(a.subtract(b).longValue()));
        assertThat(type.multiply(left, right))
                .isEqualTo(type.fromLong(a.multiply(b).longValue()));
        assertThat(type.not(left)).isEqualTo(type.fromLong(a.not().longValue()));
        assertThat(type.shiftRight(left, 3))
                .isEqualTo(type.fromLong(a.shiftRight(3).longValue()));
        assertThat(type.shiftLeft(left, 3))
                .isEqualTo(type.fromLong(a.shiftLeft(3).longValue()));
        assertThat(type.compare(left, right)).isEqualTo(a.compareTo(b));
        assertThat(type.toDouble(left)).isEqualTo(a.doubleValue());
        assertThat(Float32Type.INSTANCE.convert(type, left)).isEqualTo(a.floatValue());
        if (b.signum() != 0) {
            assertThat(type.divide(left, right))
                    .isEqualTo(type.fromLong(a.divide(b).longValue()));
            assertThat(type.remainder(left, right))
                    .isEqualTo(type.fromLong(a.remainder(b).longValue()));
        }
    }

    @Property(tries = 300, seed = "1")
    void unsignedLongsRoundOnce(@ForAll long bits) {
        BigInteger exact = new BigInteger(Long.toUnsignedString(bits));
        assertThat(Integers.unsignedToDouble(bits)).isEqualTo(exact.doubleValue());
        assertThat(Integers.unsignedToFloat(bits)).isEqualTo(exact.floatValue());
    }

    @Test
    void divisionByZeroNamesTheOperands() {
        assertThatThrownBy(() -> IntType.UINT32.divide(-2, 0)).hasMessage("integer division by zero in 4294967294 / 0");
        assertThatThrownBy(() -> Integers.remainder(-7L, 0L)).hasMessage("integer division by zero in -7 % 0");
    }

    @Test
    void floatsBecomeIntegersAsInJava() {
        assertThat(IntType.INT32.fromDouble(-2.9)).isEqualTo(-2);
        assertThat(IntType.INT32.fromDouble(1e30)).isEqualTo(Integer.MAX_VALUE);
        assertThat(IntType.INT32.fromDouble(Double.NaN)).isZero();
        assertThat(IntType.UINT8.fromDouble(258.5)).isEqualTo(2);
        assertThat(IntType.UINT32.describe(IntType.UINT32.fromDouble(4e9))).isEqualTo("4000000000");
        assertThat(LongType.UINT64.describe(LongType.UINT64.fromDouble(1e19))).isEqualTo("10000000000000000000");
        assertThat(LongType.UINT64.fromDouble(1e30)).isEqualTo(-1);
    }

    @Test
    void nanIsUnorderedAsAValueAndLastAsAKey() {
        Float64Type type = Float64Type.INSTANCE;
        assertThat(type.equal(Double.NaN, Double.NaN)).isFalse();
        assertThat(type.lessOrEqual(1.0, Double.NaN)).isFalse();
        assertThat(type.sameKey(Double.NaN, Double.NaN)).isTrue();
        assertThat(type.compare(Double.POSITIVE_INFINITY, Double.NaN)).isNegative();
        assertThat(type.compare(-0.0, 0.0)).isZero();
        assertThat(type.hash(-0.0)).isEqualTo(type.hash(0.0));
    }

    @Test
    void wideSubscriptsDoNotWrap() {
        assertThatThrownBy(() -> Integers.index(1L << 32)).hasMessageContaining("index 4294967296 is outside");
        assertThatThrownBy(() -> Integers.unsignedIndex(-1)).hasMessageContaining("18446744073709551615");
    }
}
