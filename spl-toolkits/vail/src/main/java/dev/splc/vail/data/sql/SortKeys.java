package dev.splc.vail.data.sql;

import dev.splc.vail.value.Currency;
import dev.splc.vail.value.ResourceReference;
import dev.splc.vail.value.Values;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Values as bytes that are equal, and sort, as the values do. The first byte tells the kind; Integer, Real and Decimal
 * are one kind. Objects and arrays have only a digest, which serves for equality.
 */
final class SortKeys {
    static final byte NUMBER = 0x10;
    static final byte BOOLEAN = 0x20;
    static final byte CURRENCY = 0x30;
    static final byte TIME = 0x40;
    static final byte STRING = 0x50;
    static final byte OTHER = 0x60;

    /** How much of a key is indexed, as PostgreSQL limits the size of an index entry. */
    static final int HEAD = 256;

    private static final int BELOW_ALL = 1;
    private static final int NEGATIVE = 2;
    private static final int ZERO = 3;
    private static final int POSITIVE = 4;
    private static final int ABOVE_ALL = 5;

    private SortKeys() {}

    static byte[] of(Object value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(kindOf(value));
        if (value instanceof Number number) {
            writeNumber(out, number);
        } else if (value instanceof Boolean truth) {
            out.write(truth ? 1 : 0);
        } else if (value instanceof Currency money) {
            writeNumber(out, money.amount());
        } else if (value instanceof Instant time) {
            out.writeBytes(ByteBuffer.allocate(Long.BYTES + Integer.BYTES)
                    .putLong(time.getEpochSecond() ^ Long.MIN_VALUE)
                    .putInt(time.getNano())
                    .array());
        } else if (value instanceof String || value instanceof ResourceReference) {
            out.writeBytes(escaped(value.toString()));
        } else {
            out.writeBytes(digest(canonical(value)));
        }
        return out.toByteArray();
    }

    /** What the keys of all values that can be compared with this one start with. */
    static byte[] kindOf(Object value) {
        if (value instanceof Currency money) {
            return ((char) CURRENCY + money.code() + ":").getBytes(StandardCharsets.UTF_8);
        } else if (value instanceof String || value instanceof ResourceReference) {
            return new byte[] {STRING};
        }
        return new byte[] {
            value instanceof Number
                    ? NUMBER
                    : value instanceof Boolean ? BOOLEAN : value instanceof Instant ? TIME : OTHER
        };
    }

    /** The least key above all that start with the kind. */
    static byte[] after(byte[] kind) {
        byte[] bound = kind.clone();
        bound[bound.length - 1]++;
        return bound;
    }

    static byte[] head(byte[] key) {
        return key.length > HEAD ? Arrays.copyOf(key, HEAD) : key;
    }

    /** The string that a key stands for; null for any other value. */
    static @Nullable String stringOf(byte[] key) {
        return key[0] != STRING
                ? null
                : new String(key, 1, key.length - 1, StandardCharsets.UTF_8)
                        .replace("\1\2", "\0")
                        .replace("\1\3", "\1");
    }

    /** PostgreSQL has no text with a zero in it. */
    private static byte[] escaped(String text) {
        return text.replace("\1", "\1\3").replace("\0", "\1\2").getBytes(StandardCharsets.UTF_8);
    }

    /** The sign, the exponent and the digits; all but the sign are inverted for a negative number. */
    private static void writeNumber(ByteArrayOutputStream out, Number number) {
        if (number instanceof Double real && !Double.isFinite(real)) {
            out.write(real < 0 ? BELOW_ALL : real > 0 ? ABOVE_ALL : 0);
            return;
        }
        BigDecimal exact = new BigDecimal(String.valueOf(Values.key(number))).stripTrailingZeros();
        out.write(exact.signum() < 0 ? NEGATIVE : exact.signum() == 0 ? ZERO : POSITIVE);
        if (exact.signum() != 0) {
            byte[] digits = exact.unscaledValue().abs().toString().getBytes(StandardCharsets.US_ASCII);
            ByteBuffer magnitude = ByteBuffer.allocate(Integer.BYTES + digits.length + 1)
                    .putInt((digits.length - exact.scale()) ^ Integer.MIN_VALUE)
                    .put(digits);
            for (byte part : magnitude.array()) {
                out.write(exact.signum() < 0 ? ~part : part);
            }
        }
    }

    private static byte[] canonical(Object value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (value instanceof Map) {
            out.write('o');
            new TreeMap<>(Values.asObject(value, "a value")).forEach((name, member) -> {
                writePart(out, name);
                writePart(out, member);
            });
        } else if (value instanceof List<?> array) {
            out.write('a');
            array.forEach(element -> writePart(out, element));
        } else {
            out.write('v');
            writePart(out, Values.text(value));
        }
        return out.toByteArray();
    }

    private static void writePart(ByteArrayOutputStream out, @Nullable Object part) {
        byte[] key = part == null ? new byte[0] : of(part);
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(key.length).array());
        out.writeBytes(key);
    }

    static byte[] digest(byte[] bytes) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(bytes);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
