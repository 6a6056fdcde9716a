package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An rstring: immutable bytes, which are UTF-8 by convention only. */
@PublicApi
public final class RString implements Comparable<RString> {
    public static final RString EMPTY = new RString(0, 0, 0, null);

    /** Strings up to this long live in two words: one allocation, and no array to visit when hashing or comparing. */
    static final int INLINE_LENGTH = 16;

    private static final int SPARE_BYTES = 256;

    private long first;
    private long second;
    private int length;

    /** All the bytes, those of the two words included; null exactly if the words hold them all. Only {@link #refill} leaves it longer than the string. */
    private byte @Nullable [] bytes;

    private int hash;

    RString(long first, long second, int length, byte @Nullable [] bytes) {
        this.first = first;
        this.second = second;
        this.length = length;
        this.bytes = bytes;
    }

    /** The text in UTF-8. */
    public static RString of(String text) {
        return owning(text.getBytes(StandardCharsets.UTF_8));
    }

    public static RString of(byte[] source) {
        return of(source, 0, source.length);
    }

    /** A copy of the range. */
    public static RString of(byte[] source, int from, int to) {
        Objects.checkFromToIndex(from, to, source.length);
        int length = to - from;
        return new RString(
                Words.load(source, from, length),
                Words.load(source, from + Long.BYTES, length - Long.BYTES),
                length,
                length > INLINE_LENGTH ? Arrays.copyOfRange(source, from, to) : null);
    }

    /**
     * Internal: as {@link #of(byte[], int, int)}, but in the memory of {@code spent}, to which nothing else may refer. That
     * is {@link #EMPTY} or an earlier result.
     */
    public static RString refill(RString spent, byte[] source, int from, int to) {
        int length = to - from;
        if (spent.length == 0) {
            return of(source, from, to);
        }
        byte[] bytes = spent.bytes;
        if (length <= INLINE_LENGTH) {
            spent.bytes = null;
        } else {
            // One long line must not pin its memory for good.
            if (bytes == null || bytes.length - Tokens.ROOM < length || bytes.length > 2L * length + SPARE_BYTES) {
                bytes = new byte[Math.max(length, length + SPARE_BYTES / 2)];
                spent.bytes = bytes;
            }
            System.arraycopy(source, from, bytes, 0, length);
        }
        spent.first = Words.load(source, from, length);
        spent.second = Words.load(source, from + Long.BYTES, length - Long.BYTES);
        spent.length = length;
        spent.hash = 0;
        return spent;
    }

    static RString inline(long first, long second, int length, int hash) {
        RString string = new RString(first, second, length, null);
        string.hash = hash;
        return string;
    }

    private static RString owning(byte[] bytes) {
        return bytes.length <= INLINE_LENGTH
                ? of(bytes)
                : new RString(Words.get(bytes, 0), Words.get(bytes, Long.BYTES), bytes.length, bytes);
    }

    /** The number of bytes. */
    public int length() {
        return length;
    }

    public boolean isEmpty() {
        return length == 0;
    }

    /** The byte at an index, from 0 to 255. */
    public int byteAt(int index) {
        if (index < 0 || index >= length) {
            throw new SplException("index " + index + " is outside a string of " + length + " bytes");
        }
        if (bytes != null) {
            return bytes[index] & 0xff;
        }
        return (int) ((index < Long.BYTES ? first : second) >>> (index * Byte.SIZE)) & 0xff;
    }

    /** SPL's subscript: the string of one byte. */
    public RString at(int index) {
        return new RString(byteAt(index), 0, 1, null);
    }

    /** The bytes from one index up to another, both clamped to the string. */
    public RString slice(long from, long to) {
        int start = Integers.clamp(from, length);
        int count = Integers.clamp(to, length) - start;
        if (count <= 0) {
            return EMPTY;
        }
        if (count == length) {
            return this;
        }
        if (bytes != null) {
            return of(bytes, start, start + count);
        }
        return new RString(word(start, count), word(start + Long.BYTES, count - Long.BYTES), count, null);
    }

    public RString concat(RString other) {
        if (other.length == 0) {
            return this;
        }
        if (length == 0) {
            return other;
        }
        int total = ByteOutput.checkedLength((long) length + other.length);
        if (total <= INLINE_LENGTH) {
            return new RString(
                    first | other.shiftedWord(-length), second | other.shiftedWord(Long.BYTES - length), total, null);
        }
        byte[] joined = new byte[total];
        copyTo(joined, 0);
        other.copyTo(joined, length);
        return owning(joined);
    }

    /** The concatenation of the parts, without the strings in between that {@link #concat} would make. */
    public static RString join(RString... parts) {
        long total = 0;
        for (RString part : parts) {
            total += part.length;
        }
        byte[] joined = new byte[ByteOutput.checkedLength(total)];
        int at = 0;
        for (RString part : parts) {
            part.copyTo(joined, at);
            at += part.length;
        }
        return owning(joined);
    }

    /** The first index at or after {@code from} that holds the byte, or -1. */
    public int indexOf(int wanted, int from) {
        for (long at = Math.max(from, 0); at < length; at += Long.BYTES) {
            int offset = Words.indexOf(word((int) at, length - (int) at), wanted);
            if (offset < Long.BYTES) {
                return at + offset < length ? (int) at + offset : -1;
            }
        }
        return -1;
    }

    /** How often the byte occurs. */
    public int count(int wanted) {
        int count = 0;
        for (int rest = length; rest > 0; rest -= Long.BYTES) {
            count += Long.bitCount(Words.matches(word(length - rest, rest), wanted) & Words.mask(rest));
        }
        return count;
    }

    /** The first index at or after {@code from} where the part starts, or -1. */
    public int indexOf(RString part, int from) {
        if (part.length == 0) {
            return from <= length ? Math.max(from, 0) : -1;
        }
        // Testing both ends of the part at once leaves few false starts, each of which is a mispredicted branch.
        int last = part.length - 1;
        int firstByte = part.byteAt(0);
        int lastByte = part.byteAt(last);
        int earliest = Math.max(from, 0);
        for (long left = (long) length - last - earliest; left > 0; left -= Long.BYTES) {
            int count = (int) left;
            int at = length - last - count;
            long starts = Words.matches(word(at, count), firstByte) & Words.matches(word(at + last, count), lastByte);
            for (; starts != 0; starts &= starts - 1) {
                int start = at + (Long.numberOfTrailingZeros(starts) >>> 3);
                if (startsWith(part, start)) {
                    return start;
                }
            }
        }
        return -1;
    }

    /** The last index at or before {@code from} where the part starts, or -1. */
    public int lastIndexOf(RString part, int from) {
        for (int at = Math.min(from, length - part.length); at >= 0; at--) {
            if (startsWith(part, at)) {
                return at;
            }
        }
        return -1;
    }

    /** Whether the part occurs at the index. */
    public boolean startsWith(RString part, int at) {
        if (at < 0 || at > length - part.length) {
            return false;
        }
        for (int done = 0; done < part.length; done += Long.BYTES) {
            int rest = part.length - done;
            if (word(at + done, rest) != part.word(done, rest)) {
                return false;
            }
        }
        return true;
    }

    /** The string with A to Z in lower case, and every other byte as it is. */
    public RString toAsciiLowerCase() {
        return flipCase('A', 'Z');
    }

    /** The string with a to z in upper case, and every other byte as it is. */
    public RString toAsciiUpperCase() {
        return flipCase('a', 'z');
    }

    private RString flipCase(char lowest, char highest) {
        if (bytes == null) {
            long newFirst = Words.flipCase(first, lowest, highest);
            long newSecond = Words.flipCase(second, lowest, highest);
            return startsAs(newFirst, newSecond, length) ? this : new RString(newFirst, newSecond, length, null);
        }
        byte[] flipped = new byte[length];
        for (int at = 0; at < length; at += Long.BYTES) {
            Words.store(flipped, at, Words.flipCase(word(at, length - at), lowest, highest), length - at);
        }
        return owning(flipped);
    }

    /** Copies all the bytes into the array, and touches nothing after them. */
    public void copyTo(byte[] target, int at) {
        if (bytes != null) {
            System.arraycopy(bytes, 0, target, at, length);
        } else {
            Words.store(target, at, first, length);
            Words.store(target, at + Long.BYTES, second, length - Long.BYTES);
        }
    }

    /** A new array of the bytes. */
    public byte[] toBytes() {
        byte[] copy = new byte[length];
        copyTo(copy, 0);
        return copy;
    }

    /** Orders by unsigned bytes. */
    @Override
    public int compareTo(RString other) {
        if (first != other.first) {
            return Words.compare(first, other.first);
        }
        if (second != other.second) {
            return Words.compare(second, other.second);
        }
        return bytes == null || other.bytes == null
                ? Integer.compare(length, other.length)
                : Integer.signum(Arrays.compareUnsigned(bytes, 0, length, other.bytes, 0, other.length));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RString that
                && startsAs(that.first, that.second, that.length)
                && (bytes == null || Arrays.equals(bytes, 0, length, that.bytes, 0, length));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = bytes == null ? Words.hash(first, second, length) : Words.hash(bytes, length);
            hash = known;
        }
        return known;
    }

    /** The bytes decoded as UTF-8; what is invalid becomes U+FFFD. */
    @Override
    public String toString() {
        return new String(bytes == null ? toBytes() : bytes, 0, length, StandardCharsets.UTF_8);
    }

    /** Internal: whether {@link #head} and {@link #tail} tell the string from all others. */
    public boolean isPackable() {
        return length < INLINE_LENGTH;
    }

    /** Internal: the first eight bytes. */
    public long head() {
        return first;
    }

    /** Internal: the other bytes of a packable string, and its length. */
    public long tail() {
        return tail(second, length);
    }

    static long tail(long second, int length) {
        return second | ((long) length << (Long.SIZE - Byte.SIZE));
    }

    /** The array of the bytes, only to be read, if it has so many more after them. */
    byte @Nullable [] bytesWithRoom(int room) {
        return bytes != null && bytes.length - length >= room ? bytes : null;
    }

    /** The word at an index that is not negative. What it has past the end of the string is rubbish. */
    long looseWord(int at) {
        if (bytes == null) {
            return shiftedWord(at);
        }
        int inside = Math.min(at, bytes.length - Long.BYTES);
        return Words.get(bytes, inside) >>> ((at - inside) * Byte.SIZE);
    }

    byte[] copyOfRange(int from, int to) {
        return Arrays.copyOfRange(bytes == null ? toBytes() : bytes, from, to);
    }

    boolean startsAs(long otherFirst, long otherSecond, int otherLength) {
        return ((first ^ otherFirst) | (second ^ otherSecond) | (length ^ otherLength)) == 0;
    }

    /** The word of up to {@code count} bytes at the index, which must all lie inside the string. */
    long word(int at, int count) {
        return bytes != null ? Words.load(bytes, at, count) : shiftedWord(at) & Words.mask(count);
    }

    /** The word at any index of an inline string, which is taken to have zeros before and after it. */
    private long shiftedWord(int at) {
        return Words.shift(first, at) | Words.shift(second, at - Long.BYTES);
    }
}
