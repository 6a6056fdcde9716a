package dev.splc.vail.builtin;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import org.jspecify.annotations.Nullable;

/** Positions in strings and arrays, as JavaScript's methods take them. */
final class Indexes {
    private Indexes() {}

    /** A negative index counts from the end, and one outside the bounds stands for the nearer bound. */
    static int relative(@Nullable Object index, int size, int omitted) {
        if (index == null) {
            return omitted;
        }
        long at = Values.asInteger(index, "an index");
        return clamp(at < 0 ? size + at : at, size);
    }

    static int clamp(long index, int size) {
        return (int) Math.max(0, Math.min(size, index));
    }

    /** The index of an element that must exist. */
    static int existing(@Nullable Object index, int size) {
        long at = Values.asInteger(index, "an index");
        if (at < 0 || at >= size) {
            throw new VailError(
                    VailError.OUT_OF_BOUNDS, "the index " + at + " is out of bounds for the length " + size);
        }
        return (int) at;
    }
}
