package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.ValueType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the keys of groups in first-seen order. A key is a mark and an object: an integer is its own mark and has no
 * object, and the mark of any other key is its hash.
 */
final class GroupIndex {
    static final int ABSENT = -1;

    /** Neighbouring integers, as serial numbers are, get neighbouring buckets in blocks of this many bits. */
    private static final int NEIGHBOUR_BITS = 4;

    private static final int BUCKETS_PER_KEY = 2;
    private static final int FIRST_CAPACITY = 2;
    private static final @Nullable Object[] NO_OBJECTS = {};

    private final ValueType<Object> keyType;

    /** The newest key of each bucket, and the one before each key: numbers plus one, so that zero is none. */
    private int[] newest = new int[BUCKETS_PER_KEY * FIRST_CAPACITY];

    private int[] earlier = new int[FIRST_CAPACITY];
    private long[] marks = new long[FIRST_CAPACITY];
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

    long markOf(Object key) {
        return keyType.hash(key);
    }

    Object copyOf(Object key) {
        return keyType.copy(key);
    }

    long markAt(int number) {
        return marks[number];
    }

    @Nullable
    Object objectAt(int number) {
        return objects.length == 0 ? null : objects[number];
    }

    int find(long mark, @Nullable Object object) {
        int number = newest[bucket(mark)] - 1;
        while (number != ABSENT && !(marks[number] == mark && (object == null || isAt(number, object)))) {
            number = earlier[number] - 1;
        }
        return number;
    }

    /** Adds an absent key, whose object never changes, and returns its number. */
    int add(long mark, @Nullable Object object) {
        if (size == marks.length) {
            grow();
        }
        marks[size] = mark;
        if (object != null) {
            objects[size] = object;
        }
        chain(size);
        return size++;
    }

    void clear() {
        for (int number = 0; number < size; number++) {
            newest[bucket(marks[number])] = 0;
        }
        Arrays.fill(objects, 0, Math.min(size, objects.length), null);
        size = 0;
    }

    void saveKey(int number, BinaryWriter out) {
        Object key =
                switch (keyType.carrier()) {
                    case INT -> (int) marks[number];
                    case LONG -> marks[number];
                    default -> Objects.requireNonNull(objects[number]);
                };
        keyType.encode(out, key);
    }

    /** Adds the key that {@link #saveKey} wrote, and returns its number. */
    int restoreKey(BinaryReader in) {
        Object key = keyType.decode(in);
        return objects.length == 0 ? add(((Number) key).longValue(), null) : add(markOf(key), key);
    }

    @SuppressWarnings("ReferenceEquality") // Sources reuse their strings, so most searches end at that test.
    private boolean isAt(int number, Object object) {
        Object held = Objects.requireNonNull(objects[number]);
        return held == object || keyType.sameKey(held, object);
    }

    private int bucket(long mark) {
        int mask = newest.length - 1;
        long block = ((mark >>> NEIGHBOUR_BITS) * 0x9e3779b97f4a7c15L) >>> Long.numberOfLeadingZeros(mask);
        return (int) (block + mark) & mask;
    }

    private void chain(int number) {
        int bucket = bucket(marks[number]);
        earlier[number] = newest[bucket];
        newest[bucket] = number + 1;
    }

    @OutOfLine
    private void grow() {
        newest = new int[ByteOutput.checkedLength(2L * newest.length)];
        earlier = new int[2 * size];
        marks = Arrays.copyOf(marks, 2 * size);
        objects = Arrays.copyOf(objects, 2 * objects.length);
        for (int number = 0; number < size; number++) {
            chain(number);
        }
    }
}
