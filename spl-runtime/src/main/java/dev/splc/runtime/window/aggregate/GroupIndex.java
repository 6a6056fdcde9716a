package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the keys of groups in first-seen order, and counts their tuples. Two words stand for a key. They are all there
 * is to an integer or a short string, so a search for one visits no object; for any other key they hold its hash.
 */
final class GroupIndex {
    static final int ABSENT = -1;

    /** The second word of an integer, and of a key that only its object tells from others. No string has either. */
    static final long INTEGER = -2;

    private static final long HASHED = -1;

    private static final int HEAD = 0;
    private static final int TAIL = 1;
    private static final int COUNT = 2;

    /** The next key of the bucket. Frequent keys tend to be seen first, so the oldest leads. */
    private static final int NEXT = 3;

    private static final int WIDTH = 4;

    /** Neighbouring integers, as serial numbers are, get neighbouring buckets in blocks of this many bits. */
    private static final int NEIGHBOUR_BITS = 4;

    private static final int BUCKETS_PER_KEY = 2;
    private static final int FIRST_CAPACITY = 2;
    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;
    private static final @Nullable Object[] NO_OBJECTS = {};

    private final ValueType<Object> keyType;

    /** The number of each bucket's first key plus one, so that zero is none. */
    private int[] buckets = new int[BUCKETS_PER_KEY * FIRST_CAPACITY];

    private long[] entries = new long[WIDTH * FIRST_CAPACITY];
    private @Nullable Object[] objects;
    private int size;

    @SuppressWarnings("unchecked") // Callers only give keys of this type.
    GroupIndex(ValueType<?> keyType) {
        this.keyType = (ValueType<Object>) keyType;
        objects = keyType.carrier() == Carrier.OBJECT ? new Object[FIRST_CAPACITY] : NO_OBJECTS;
    }

    int size() {
        return size;
    }

    long headOf(Object key) {
        return key instanceof RString string && string.isPackable() ? string.head() : keyType.hash(key);
    }

    long tailOf(Object key) {
        return key instanceof RString string && string.isPackable() ? string.tail() : HASHED;
    }

    Object copyOf(Object key) {
        return keyType.copy(key);
    }

    long headAt(int number) {
        return entries[WIDTH * number + HEAD];
    }

    long tailAt(int number) {
        return entries[WIDTH * number + TAIL];
    }

    @Nullable
    Object objectAt(int number) {
        return objects.length == 0 ? null : objects[number];
    }

    long countAt(int number) {
        return entries[WIDTH * number + COUNT];
    }

    void addToCount(int number, long tuples) {
        entries[WIDTH * number + COUNT] += tuples;
    }

    int find(long head, long tail, @Nullable Object object) {
        int number = buckets[bucket(head, tail)] - 1;
        while (number != ABSENT
                && !(((headAt(number) ^ head) | (tailAt(number) ^ tail)) == 0
                        && (tail != HASHED || isAt(number, object)))) {
            number = next(number);
        }
        return number;
    }

    /** Adds an absent key, whose object never changes, and returns its number. */
    int add(long head, long tail, @Nullable Object object) {
        if (WIDTH * size == entries.length) {
            grow();
        }
        entries[WIDTH * size + HEAD] = head;
        entries[WIDTH * size + TAIL] = tail;
        entries[WIDTH * size + COUNT] = 0;
        entries[WIDTH * size + NEXT] = ABSENT;
        if (object != null) {
            objects[size] = object;
        }
        int bucket = bucket(head, tail);
        int last = buckets[bucket] - 1;
        if (last == ABSENT) {
            buckets[bucket] = size + 1;
        } else {
            while (next(last) != ABSENT) {
                last = next(last);
            }
            entries[WIDTH * last + NEXT] = size;
        }
        return size++;
    }

    void clear() {
        for (int number = 0; number < size; number++) {
            buckets[bucket(headAt(number), tailAt(number))] = 0;
        }
        Arrays.fill(objects, 0, Math.min(size, objects.length), null);
        size = 0;
    }

    void saveKey(int number, BinaryWriter out) {
        Object key =
                switch (keyType.carrier()) {
                    case INT -> (int) headAt(number);
                    case LONG -> headAt(number);
                    default -> Objects.requireNonNull(objects[number]);
                };
        keyType.encode(out, key);
    }

    /** Adds the key that {@link #saveKey} wrote, and returns its number. */
    int restoreKey(BinaryReader in) {
        Object key = keyType.decode(in);
        return objects.length == 0
                ? add(((Number) key).longValue(), INTEGER, null)
                : add(headOf(key), tailOf(key), key);
    }

    private int next(int number) {
        return (int) entries[WIDTH * number + NEXT];
    }

    private boolean isAt(int number, @Nullable Object object) {
        return keyType.sameKey(Objects.requireNonNull(objects[number]), Objects.requireNonNull(object));
    }

    private int bucket(long head, long tail) {
        int mask = buckets.length - 1;
        long mixed = ((head >>> NEIGHBOUR_BITS) + Long.rotateLeft(tail * GOLDEN_RATIO, Integer.SIZE)) * GOLDEN_RATIO;
        return (int) ((mixed >>> Long.numberOfLeadingZeros(mask)) + head) & mask;
    }

    @OutOfLine
    private void grow() {
        entries = Arrays.copyOf(entries, ByteOutput.checkedLength(2L * entries.length));
        buckets = new int[2 * buckets.length];
        objects = Arrays.copyOf(objects, 2 * objects.length);
        for (int number = size - 1; number >= 0; number--) {
            int bucket = bucket(headAt(number), tailAt(number));
            entries[WIDTH * number + NEXT] = buckets[bucket] - 1L;
            buckets[bucket] = number + 1;
        }
    }
}
