package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A blob: a growable sequence of bytes, changed in place like a list. */
@PublicApi
public final class Blob implements Comparable<Blob> {
    private byte[] bytes;
    private int size;

    public Blob() {
        this(new byte[0]);
    }

    private Blob(byte[] bytes) {
        this.bytes = bytes;
        size = bytes.length;
    }

    /** A copy of the range. */
    public static Blob of(byte[] source, int from, int to) {
        Objects.checkFromToIndex(from, to, source.length);
        return new Blob(Arrays.copyOfRange(source, from, to));
    }

    /** Takes the array over; the caller must not use it again. */
    public static Blob owning(byte[] bytes) {
        return new Blob(bytes);
    }

    public int size() {
        return size;
    }

    /** The byte at an index, from 0 to 255. */
    public int get(int index) {
        return bytes[checked(index)] & 0xff;
    }

    public void set(int index, int value) {
        bytes[checked(index)] = (byte) value;
    }

    public void add(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, ByteOutput.grownLength(size, size + 1L));
        }
        bytes[size++] = (byte) value;
    }

    public void clear() {
        size = 0;
    }

    /** The bytes from one index up to another, both clamped to the blob. */
    public Blob slice(long from, long to) {
        int start = Integers.clamp(from, size);
        return of(bytes, start, Math.max(start, Integers.clamp(to, size)));
    }

    public Blob copy() {
        return new Blob(toBytes());
    }

    public void assignFrom(Blob other) {
        bytes = other.toBytes();
        size = bytes.length;
    }

    /** A new array of the bytes. */
    public byte[] toBytes() {
        return Arrays.copyOf(bytes, size);
    }

    public RString toRString() {
        return RString.of(bytes, 0, size);
    }

    /** Appends the bytes as they are. */
    public void writeTo(ByteOutput out) {
        out.writeBytes(bytes, 0, size);
    }

    @Override
    public int compareTo(Blob other) {
        return Arrays.compareUnsigned(bytes, 0, size, other.bytes, 0, other.size);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Blob that && Arrays.equals(bytes, 0, size, that.bytes, 0, that.size);
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + bytes[i];
        }
        return hash;
    }

    @Override
    public String toString() {
        return BlobType.INSTANCE.toRString(this).toString();
    }

    private int checked(int index) {
        if (index < 0 || index >= size) {
            throw new SplException("index " + index + " is outside a blob of " + size + " bytes");
        }
        return index;
    }
}
