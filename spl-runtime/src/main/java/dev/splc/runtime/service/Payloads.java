package dev.splc.runtime.service;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.value.Blob;
import dev.splc.runtime.value.RString;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Values as the bytes of a message: text in UTF-8, and numbers big-endian. Each decoder is named after its SPL type, gives
 * that type's default for absent bytes, and throws {@link MalformedMessage} in the name of the attribute.
 */
@PublicApi
public final class Payloads {
    private Payloads() {}

    public static RString rstring(byte @Nullable [] bytes) {
        return bytes == null ? RString.EMPTY : RString.of(bytes);
    }

    /** The blob takes over the array. */
    public static Blob blob(byte @Nullable [] bytes) {
        return bytes == null ? new Blob() : Blob.owning(bytes);
    }

    public static String ustring(byte @Nullable [] bytes, String attribute) {
        try {
            return bytes == null
                    ? ""
                    : StandardCharsets.UTF_8
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString();
        } catch (CharacterCodingException e) {
            throw new MalformedMessage("the bytes for the attribute " + attribute + " are not UTF-8");
        }
    }

    public static int int32(byte @Nullable [] bytes, String attribute) {
        return number(bytes, Integer.BYTES, attribute).getInt();
    }

    public static long int64(byte @Nullable [] bytes, String attribute) {
        return number(bytes, Long.BYTES, attribute).getLong();
    }

    public static float float32(byte @Nullable [] bytes, String attribute) {
        return number(bytes, Float.BYTES, attribute).getFloat();
    }

    public static double float64(byte @Nullable [] bytes, String attribute) {
        return number(bytes, Double.BYTES, attribute).getDouble();
    }

    public static byte[] of(RString value) {
        return value.toBytes();
    }

    public static byte[] of(Blob value) {
        return value.toBytes();
    }

    public static byte[] of(String value) {
        return value.getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] of(int value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
    }

    public static byte[] of(long value) {
        return ByteBuffer.allocate(Long.BYTES).putLong(value).array();
    }

    public static byte[] of(float value) {
        return of(Float.floatToRawIntBits(value));
    }

    public static byte[] of(double value) {
        return of(Double.doubleToRawLongBits(value));
    }

    private static ByteBuffer number(byte @Nullable [] bytes, int size, String attribute) {
        if (bytes != null && bytes.length != size) {
            throw new MalformedMessage("the attribute " + attribute + " takes a binary number of " + size
                    + " bytes, but got " + bytes.length);
        }
        return ByteBuffer.wrap(bytes == null ? new byte[size] : bytes);
    }
}
