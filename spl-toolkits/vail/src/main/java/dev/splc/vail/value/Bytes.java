package dev.splc.vail.value;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** An unchangeable array of bytes, as hashing and decoding give. Its text is hexadecimal, its JSON is base 64. */
public final class Bytes {
    private final byte[] content;

    public Bytes(byte[] content) {
        this.content = content.clone();
    }

    /** The bytes of a byte array, or the UTF-8 of a String. */
    public static byte[] of(@Nullable Object value, String what) {
        return value instanceof Bytes bytes
                ? bytes.toArray()
                : Values.asString(value, what).getBytes(StandardCharsets.UTF_8);
    }

    /** The text that the bytes hold, or null if they are not UTF-8. */
    public static @Nullable String asUtf8(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes) ? text : null;
    }

    public byte[] toArray() {
        return content.clone();
    }

    public int length() {
        return content.length;
    }

    byte get(int index) {
        return content[index];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bytes bytes && Arrays.equals(content, bytes.content);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(content);
    }

    @Override
    public String toString() {
        return HexFormat.of().formatHex(content);
    }
}
