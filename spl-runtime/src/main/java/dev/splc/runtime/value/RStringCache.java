package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes rstrings from byte ranges, handing back an earlier object when a short string repeats, so that keys and words
 * cost no allocation. While strings do not repeat it mostly stands aside. For one thread at a time.
 */
@PublicApi
public final class RStringCache {
    private static final int DEFAULT_CAPACITY = 1 << 14;
    private static final int MISSES_PER_REVIEW = 1024;
    private static final int PAUSE = 64 * MISSES_PER_REVIEW;

    /** Replacing on few misses keeps frequent strings in, and spares the collector references from old to young. */
    private static final int MISSES_PER_REPLACEMENT = 8;

    /** A string may be in either slot of a pair. */
    private final @Nullable RString[] slots;

    private long hits;
    private int misses;
    private int pause;

    public RStringCache() {
        this(DEFAULT_CAPACITY);
    }

    /** The capacity is rounded down to a power of two. */
    public RStringCache(int capacity) {
        slots = new RString[Integer.highestOneBit(Math.max(capacity, 2))];
    }

    private RStringCache(@Nullable RString[] slots) {
        this.slots = slots;
    }

    /** A cache of the same strings. They are immutable and compared before use, so a race costs at most a miss. */
    public RStringCache forAnotherThread() {
        return new RStringCache(slots);
    }

    /** As {@link RString#of(byte[], int, int)}. */
    public RString get(byte[] source, int from, int to) {
        int length = to - from;
        if (length > RString.INLINE_LENGTH) {
            return RString.of(source, from, to);
        }
        Objects.checkFromToIndex(from, to, source.length);
        return find(
                Words.load(source, from, length), Words.load(source, from + Long.BYTES, length - Long.BYTES), length);
    }

    /** The string of up to eight bytes that a word holds from its low end, with zeros after them. */
    public RString get(long word, int length) {
        return find(word, 0, length);
    }

    private RString find(long first, long second, int length) {
        int hash = Words.hash(first, second, length);
        if (pause > 0) {
            pause--;
            return RString.inline(first, second, length, hash);
        }
        int slot = hash & (slots.length - 1);
        RString known = slots[slot];
        if (known == null || !known.startsAs(first, second, length)) {
            known = slots[slot ^ 1];
            if (known == null || !known.startsAs(first, second, length)) {
                return admit(RString.inline(first, second, length, hash), slot);
            }
        }
        hits++;
        return known;
    }

    private RString admit(RString string, int slot) {
        // Another thread must not find the string before its contents.
        VarHandle.storeStoreFence();
        if (slots[slot] == null) {
            slots[slot] = string;
        } else if (slots[slot ^ 1] == null) {
            slots[slot ^ 1] = string;
        } else if (++misses % MISSES_PER_REPLACEMENT == 0) {
            slots[slot ^ ((misses / MISSES_PER_REPLACEMENT) & 1)] = string;
            if (misses == MISSES_PER_REVIEW) {
                pause = hits < misses ? PAUSE : 0;
                hits = 0;
                misses = 0;
            }
        }
        return string;
    }
}
