package dev.splc.runtime.time;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.ValueType;

/** The descriptor of {@code timestamp}. Its text is {@code (seconds,nanoseconds,machineId)}. */
@PublicApi
public final class TimestampType extends ValueType<Timestamp> {
    public static final TimestampType INSTANCE = new TimestampType();

    private TimestampType() {
        super("timestamp", Carrier.OBJECT);
    }

    @Override
    public Timestamp defaultValue() {
        return Timestamp.ZERO;
    }

    @Override
    public int compare(Timestamp left, Timestamp right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, Timestamp value) {
        out.writeByte('(');
        out.writeLong(value.seconds());
        out.writeByte(',');
        out.writeInt(value.nanos());
        out.writeByte(',');
        out.writeInt(value.machineId());
        out.writeByte(')');
    }

    @Override
    public Timestamp read(TextReader in) {
        if (!in.accept('(')) {
            throw in.expected("a timestamp, as (seconds,nanoseconds,machineId),");
        }
        long seconds = LongType.INT64.readLong(in);
        in.expect(',');
        long nanos = in.readInteger(0, 0xFFFF_FFFFL, "uint32");
        int machineId = in.accept(',') ? IntType.INT32.readInt(in) : 0;
        in.expect(')');
        return Timestamp.of(seconds, nanos, machineId);
    }

    @Override
    public void encode(BinaryWriter out, Timestamp value) {
        out.writeLong(value.seconds());
        out.writeInt(value.nanos());
        out.writeInt(value.machineId());
    }

    @Override
    public Timestamp decode(BinaryReader in) {
        return Timestamp.of(in.readLong(), Integer.toUnsignedLong(in.readInt()), in.readInt());
    }
}
