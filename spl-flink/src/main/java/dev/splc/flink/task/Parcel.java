package dev.splc.flink.task;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.Watermark;
import dev.splc.runtime.value.Tuple;
import java.nio.ByteBuffer;
import org.apache.flink.api.common.typeinfo.PrimitiveArrayTypeInfo;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.util.OutputTag;

/**
 * The form of Flink's records. Four int32 name the receiving task, operator, port and channel. Then come items in
 * order, each a byte for its kind and, for a tuple, what its generated serializer writes.
 */
public final class Parcel {
    public static final TypeInformation<byte[]> TYPE = PrimitiveArrayTypeInfo.BYTE_PRIMITIVE_ARRAY_TYPE_INFO;

    private static final int HEAD_BYTES = 4 * Integer.BYTES;
    private static final int TUPLE = 0;
    private static final int WINDOW_MARKER = 1;
    private static final int FINAL_MARKER = 2;
    private static final int WATERMARK = 3;

    /** One channel of an input port. */
    record Address(int operator, int port, int channel) {
        /** A parcel to nowhere says that its sender has no more, which after a shutdown no final marker does. */
        static final Address FAREWELL = new Address(-1, 0, 0);
    }

    private Parcel() {}

    /** The side output for the parcels to a PE. */
    public static OutputTag<byte[]> tagFor(int pe) {
        return new OutputTag<>("to PE " + pe, TYPE);
    }

    public static int taskOf(byte[] parcel) {
        return ByteBuffer.wrap(parcel).getInt();
    }

    static Address addressOf(byte[] parcel) {
        ByteBuffer head = ByteBuffer.wrap(parcel).position(Integer.BYTES);
        return new Address(head.getInt(), head.getInt(), head.getInt());
    }

    static BinaryWriter begin(int task, Address address) {
        BinaryWriter out = new BinaryWriter();
        out.writeInt(task);
        out.writeInt(address.operator());
        out.writeInt(address.port());
        out.writeInt(address.channel());
        return out;
    }

    static boolean isEmpty(BinaryWriter out) {
        return out.size() == HEAD_BYTES;
    }

    /** Returns the parcel, and begins the next. */
    static byte[] seal(BinaryWriter out) {
        byte[] parcel = out.toBytes();
        out.truncate(HEAD_BYTES);
        return parcel;
    }

    static void write(BinaryWriter out, Tuple tuple) {
        out.writeByte(TUPLE);
        tuple.encode(out);
    }

    static void write(BinaryWriter out, Punctuation punctuation) {
        out.writeByte(punctuation == Punctuation.WINDOW_MARKER ? WINDOW_MARKER : FINAL_MARKER);
    }

    static void write(BinaryWriter out, Watermark watermark) {
        out.writeByte(WATERMARK);
        out.writeInt(watermark.operator());
        out.writeInt(watermark.port());
        out.writeInt(watermark.channel());
        out.writeLong(watermark.time());
    }

    /** Passes the items on, each tuple in the same shell. */
    static void deliver(byte[] parcel, Tuple shell, Inlet receiver) {
        BinaryReader in = new BinaryReader(parcel, HEAD_BYTES, parcel.length);
        while (!in.atEnd()) {
            switch (in.readByte()) {
                case TUPLE -> {
                    shell.decode(in);
                    receiver.tuple(shell);
                }
                case WINDOW_MARKER -> receiver.punctuation(Punctuation.WINDOW_MARKER);
                case FINAL_MARKER -> receiver.punctuation(Punctuation.FINAL_MARKER);
                default -> receiver.watermark(new Watermark(in.readInt(), in.readInt(), in.readInt(), in.readLong()));
            }
        }
    }
}
