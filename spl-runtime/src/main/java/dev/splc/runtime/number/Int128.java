package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** 128 bits that carry an int128 or a uint128, as a {@code long} carries an int64 or a uint64. Arithmetic wraps. */
@PublicApi
public final class Int128 {
    public static final Int128 ZERO = new Int128(0, 0);

    private final long high;
    private final long low;

    public Int128(long high, long low) {
        this.high = high;
        this.low = low;
    }

    public static Int128 of(long value) {
        return new Int128(value >> 63, value);
    }

    /** The low 128 bits of {@code value}. */
    public static Int128 of(BigInteger value) {
        return new Int128(value.shiftRight(64).longValue(), value.longValue());
    }

    public long high() {
        return high;
    }

    public long low() {
        return low;
    }

    public BigInteger toBigInteger() {
        return new BigInteger(bytes());
    }

    public BigInteger toUnsignedBigInteger() {
        return new BigInteger(1, bytes());
    }

    private byte[] bytes() {
        return ByteBuffer.allocate(16).putLong(high).putLong(low).array();
    }

    public Int128 add(Int128 other) {
        long sum = low + other.low;
        return new Int128(high + other.high + (Long.compareUnsigned(sum, low) < 0 ? 1 : 0), sum);
    }

    public Int128 subtract(Int128 other) {
        return new Int128(high - other.high - (Long.compareUnsigned(low, other.low) < 0 ? 1 : 0), low - other.low);
    }

    public Int128 multiply(Int128 other) {
        long carry = Math.multiplyHigh(low, other.low) + (low >> 63 & other.low) + (other.low >> 63 & low);
        return new Int128(carry + high * other.low + low * other.high, low * other.low);
    }

    /** Shifts by the low seven bits of {@code count}. */
    public Int128 shiftLeft(int count) {
        if ((count & 64) != 0) {
            return new Int128(low << count, 0);
        }
        return (count & 63) == 0 ? this : new Int128(high << count | low >>> -count, low << count);
    }

    /** Shifts by the low seven bits of {@code count}, filling with the sign if {@code signed} and else with zeros. */
    public Int128 shiftRight(int count, boolean signed) {
        long shiftedHigh = signed ? high >> count : high >>> count;
        if ((count & 64) != 0) {
            return new Int128(signed ? high >> 63 : 0, shiftedHigh);
        }
        return (count & 63) == 0 ? this : new Int128(shiftedHigh, low >>> count | high << -count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Int128 that && high == that.high && low == that.low;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(high) + Long.hashCode(low);
    }

    /** The signed value in decimal. */
    @Override
    public String toString() {
        return toBigInteger().toString();
    }
}
