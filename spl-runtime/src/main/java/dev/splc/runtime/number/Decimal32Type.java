package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;

/** The descriptor of {@code decimal32}. Its binary form is the BID encoding, little-endian. */
@PublicApi
public final class Decimal32Type extends LongDecimalType {
    public static final Decimal32Type INSTANCE = new Decimal32Type();

    private Decimal32Type() {
        super("decimal32", DecimalPrecision.DECIMAL32);
    }

    @Override
    public void encode(BinaryWriter out, Long value) {
        out.writeInt(Integer.reverseBytes(Decimal32s.toBits(value)));
    }

    @Override
    public Long decode(BinaryReader in) {
        return Decimal32s.fromBits(Integer.reverseBytes(in.readInt()));
    }

    @Override
    public Long add(Long left, Long right) {
        return Decimal32s.add(left, right);
    }

    @Override
    public Long subtract(Long left, Long right) {
        return Decimal32s.subtract(left, right);
    }

    @Override
    public Long multiply(Long left, Long right) {
        return Decimal32s.multiply(left, right);
    }

    @Override
    public Long divide(Long left, Long right) {
        return Decimal32s.divide(left, right);
    }
}
