package dev.splc.stdlib.utility.lane;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One item of a {@link Lane}. */
public final class Parcel<T extends Tuple> {
    /** What there is to submit. A parcel of any kind may also bring a watermark, which follows it. */
    public enum Kind {
        TUPLE,
        WINDOW_MARKER,
        FINAL_MARKER,
        WATERMARK_ONLY
    }

    private static final long NO_WATERMARK = Long.MIN_VALUE;

    private final Kind kind;
    private final @Nullable T tuple;
    private final long due;
    long watermark = NO_WATERMARK;

    Parcel(Kind kind, @Nullable T tuple, long due) {
        this.kind = kind;
        this.tuple = tuple;
        this.due = due;
    }

    public Kind kind() {
        return kind;
    }

    public T tuple() {
        return Objects.requireNonNull(tuple);
    }

    /** The time of the clock before which it may not leave. */
    public long due() {
        return due;
    }

    public boolean hasWatermark() {
        return watermark != NO_WATERMARK;
    }

    public long watermark() {
        return watermark;
    }

    @SuppressWarnings("EnumOrdinal") // Only the application that wrote a snapshot reads it.
    void save(BinaryWriter out) {
        out.writeByte(kind.ordinal());
        if (tuple != null) {
            tuple.encode(out);
        }
        out.writeLong(due);
        out.writeLong(watermark);
    }

    static <T extends Tuple> Parcel<T> restore(BinaryReader in, ValueType<T> type) {
        Kind kind = Kind.values()[in.readByte()];
        Parcel<T> parcel = new Parcel<>(kind, kind == Kind.TUPLE ? type.decode(in) : null, in.readLong());
        parcel.watermark = in.readLong();
        return parcel;
    }
}
