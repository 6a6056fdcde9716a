package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;

/** The descriptor of {@code decimal64}. Its binary form is the BID encoding, little-endian. */
@PublicApi
public final class Decimal64Type extends LongDecimalType {
    public static final Decimal64Type INSTANCE = new Decimal64Type();

    private Decimal64Type() {
        super("decimal64", DecimalPrecision.DECIMAL64);
    }

    @Override
    public void encode(BinaryWriter out, Long value) {
        out.writeLong(Long.reverseBytes(value));
    }

    @Override
    public Long decode(BinaryReader in) {
        return Long.reverseBytes(in.readLong());
    }

    @Override
    public Long add(Long left, Long right) {
        return Decimal64s.add(left, right);
    }

    @Override
    public Long subtract(Long left, Long right) {
        return Decimal64s.subtract(left, right);
    }

    @Override
    public Long multiply(Long left, Long right) {
        return Decimal64s.multiply(left, right);
    }

    @Override
    public Long divide(Long left, Long right) {
        return Decimal64s.divide(left, right);
    }
}
