package dev.splc.stdlib.exchange;

import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import org.jspecify.annotations.Nullable;

/**
 * An exported stream as the messages of a broker, whose readers the exporter does not know. Each message's key therefore
 * says what the stream is; {@code docs/scaling.md} has the format.
 */
public final class LoggedExport {
    static final int VERSION = 1;
    static final int TUPLE = 0;
    static final int WINDOW_MARKER = 1;

    private final byte[] key;
    private final BinaryWriter value = new BinaryWriter();

    public LoggedExport(
            OperatorContext context,
            TupleType<?> type,
            RString streamId,
            ExportProperties properties,
            boolean allowsFilters) {
        BinaryWriter out = new BinaryWriter();
        out.writeInt(VERSION);
        out.writeRString(RString.of(context.name()));
        out.writeRString(RString.of(context.applicationScope()));
        out.writeRString(RString.of(context.applicationName()));
        out.writeRString(streamId);
        properties.save(out);
        out.writeBoolean(allowsFilters);
        out.writeSize(type.size());
        Request.attributesOf(type).forEach(attribute -> out.writeRString(RString.of(attribute)));
        key = out.toBytes();
    }

    public byte[] key() {
        return key;
    }

    /** Null stands for a window marker. */
    public byte[] value(@Nullable Tuple tuple) {
        value.reset();
        value.writeByte(tuple == null ? WINDOW_MARKER : TUPLE);
        if (tuple != null) {
            tuple.encode(value);
        }
        return value.toBytes();
    }
}
