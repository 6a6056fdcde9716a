package dev.splc.vail.value;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The binary form of a value, which keeps its types: a version byte, then the value as a tag and its content. A
 * sequence is written as the elements that it gives.
 */
public final class ValueCodec {
    private static final int VERSION = 1;

    private ValueCodec() {}

    public static byte[] encode(@Nullable Object value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(new DataOutputStream(bytes), value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static @Nullable Object decode(byte[] bytes) {
        try {
            return read(new DataInputStream(new ByteArrayInputStream(bytes)));
        } catch (IOException e) {
            throw new VailError(
                    VailError.MALFORMED,
                    "a stored VAIL value cannot be read: "
                            + Objects.requireNonNullElse(e.getMessage(), "it is cut short"));
        }
    }

    public static void write(DataOutput out, @Nullable Object value) throws IOException {
        out.writeByte(VERSION);
        write(out, value, 0);
    }

    public static @Nullable Object read(DataInput in) throws IOException {
        int version = in.readUnsignedByte();
        if (version != VERSION) {
            throw new IOException("it has version " + version + ", and this program reads version " + VERSION);
        }
        try {
            return read(in, 0);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw new IOException("it is damaged", e);
        }
    }

    private static void write(DataOutput out, @Nullable Object value, int depth) throws IOException {
        if (value == null) {
            out.writeByte('0');
        } else if (value instanceof Boolean truth) {
            out.writeByte(truth ? 't' : 'f');
        } else if (value instanceof Long whole) {
            out.writeByte('i');
            out.writeLong(whole);
        } else if (value instanceof Double real) {
            out.writeByte('r');
            out.writeDouble(real);
        } else if (value instanceof String text) {
            writeTexts(out, 's', text);
        } else if (value instanceof BigDecimal decimal) {
            writeTexts(out, 'd', decimal.toPlainString());
        } else if (value instanceof Currency money) {
            writeTexts(out, 'c', money.code(), money.amount().toPlainString());
        } else if (value instanceof ResourceReference reference) {
            writeTexts(out, 'R', reference.resource(), reference.resourceId());
        } else if (value instanceof Pattern pattern) {
            writeTexts(out, 'p', pattern.pattern());
        } else if (value instanceof Instant time) {
            out.writeByte('T');
            out.writeLong(time.getEpochSecond());
            out.writeInt(time.getNano());
        } else if (value instanceof Bytes bytes) {
            out.writeByte('b');
            out.writeInt(bytes.length());
            out.write(bytes.toArray());
        } else if (value instanceof SharedLock) {
            out.writeByte('L');
        } else {
            writeContainer(out, value, Values.deeper(depth));
        }
    }

    private static void writeContainer(DataOutput out, Object value, int depth) throws IOException {
        if (value instanceof Map<?, ?> object) {
            out.writeByte(value instanceof GeoJson ? 'g' : 'o');
            out.writeInt(object.size());
            for (Map.Entry<?, ?> property : object.entrySet()) {
                writeText(out, (String) property.getKey());
                write(out, property.getValue(), depth);
            }
        } else if (value instanceof List || value instanceof Sequence) {
            List<@Nullable Object> elements = Values.asArray(value, "the value");
            out.writeByte(value instanceof List ? 'a' : 'q');
            out.writeInt(elements.size());
            for (Object element : elements) {
                write(out, element, depth);
            }
        } else if (value instanceof SharedValue holder) {
            out.writeByte('V');
            write(out, holder.get(), depth);
        } else if (value instanceof SharedMap map) {
            out.writeByte('M');
            out.writeLong(map.limits.size());
            out.writeLong(map.limits.millisAfterAccess());
            out.writeLong(map.limits.millisAfterWrite());
            write(out, map.evictionTopic, depth);
            out.writeInt(map.slots.size());
            for (SharedMap.Slot slot : map.slots.values()) {
                write(out, slot.key(), depth);
                write(out, slot.value(), depth);
                out.writeLong(slot.accessed());
                out.writeLong(slot.written());
            }
        } else {
            throw new VailError(VailError.CONVERSION, Values.describe(value) + " cannot be saved or sent");
        }
    }

    private static void writeTexts(DataOutput out, char tag, String... texts) throws IOException {
        out.writeByte(tag);
        for (String text : texts) {
            writeText(out, text);
        }
    }

    /** In UTF-16, since a slice of a String may hold half of a surrogate pair. */
    private static void writeText(DataOutput out, String text) throws IOException {
        out.writeInt(text.length());
        out.writeChars(text);
    }

    /** Nothing is allocated ahead by a count, which may be damaged or come from the network. */
    private static @Nullable Object read(DataInput in, int depth) throws IOException {
        int tag = in.readUnsignedByte();
        return switch (tag) {
            case '0' -> null;
            case 't', 'f' -> tag == 't';
            case 'i' -> in.readLong();
            case 'r' -> in.readDouble();
            case 's' -> readText(in);
            case 'd' -> Conversions.toDecimal(readText(in));
            case 'c' -> new Currency(readText(in), Conversions.toDecimal(readText(in)));
            case 'R' -> new ResourceReference(readText(in), readText(in));
            case 'p' -> Pattern.compile(readText(in));
            case 'T' -> Instant.ofEpochSecond(in.readLong(), in.readInt());
            case 'b' -> readBytes(in);
            case 'L' -> new SharedLock();
            case 'o' -> readProperties(in, new LinkedHashMap<>(), Values.deeper(depth));
            case 'g' -> readProperties(in, new GeoJson(), Values.deeper(depth));
            case 'a' -> readElements(in, Values.deeper(depth));
            case 'q' -> Sequence.of(readElements(in, Values.deeper(depth)));
            case 'M' -> readMap(in, Values.deeper(depth));
            case 'V' -> {
                SharedValue holder = new SharedValue();
                holder.set(read(in, Values.deeper(depth)));
                yield holder;
            }
            default -> throw new IOException("it is damaged");
        };
    }

    private static String readText(DataInput in) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int left = in.readInt(); left > 0; left--) {
            text.append(in.readChar());
        }
        return text.toString();
    }

    private static Bytes readBytes(DataInput in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int left = in.readInt(); left > 0; left--) {
            bytes.write(in.readByte());
        }
        return new Bytes(bytes.toByteArray());
    }

    private static Object readProperties(DataInput in, Map<String, @Nullable Object> object, int depth)
            throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            object.put(readText(in), read(in, depth));
        }
        return object;
    }

    private static List<@Nullable Object> readElements(DataInput in, int depth) throws IOException {
        List<@Nullable Object> array = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            array.add(read(in, depth));
        }
        return array;
    }

    private static SharedMap readMap(DataInput in, int depth) throws IOException {
        SharedMap map = new SharedMap(new SharedMap.Limits(in.readLong(), in.readLong(), in.readLong()));
        map.evictionTopic = read(in, depth) instanceof String topic ? topic : null;
        for (int left = in.readInt(); left > 0; left--) {
            Object key = read(in, depth);
            Object value = read(in, depth);
            if (key == null || value == null) {
                throw new IOException("it is damaged");
            }
            map.store(new SharedMap.Slot(key, value, in.readLong(), in.readLong()));
        }
        return map;
    }
}
