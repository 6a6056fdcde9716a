package dev.splc.runtime.window.join;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.KeyTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tuples of one window by their index keys, across partitions. */
final class JoinIndex<T extends Tuple> {
    /** The tuples with one key, oldest first within each partition. */
    static final class Bucket<T extends Tuple> extends KeyTable.Entry<Bucket<T>> {
        @Nullable
        HeldTuple<T> first;

        @Nullable
        HeldTuple<T> last;

        /** Whether the tuples are also in the order of their partitions. */
        boolean inMatchOrder = true;
    }

    private static final class ByPartition implements Comparator<HeldTuple<?>> {
        @Override
        public int compare(HeldTuple<?> left, HeldTuple<?> right) {
            return Long.compare(left.owner.rank, right.owner.rank);
        }
    }

    private final KeyTable<Bucket<T>> buckets;
    private long withoutKey;

    JoinIndex(ValueType<?> keyType) {
        buckets = new KeyTable<>(keyType);
    }

    /** Whether every tuple has a key, so that the index can answer for the window. */
    boolean isComplete() {
        return withoutKey == 0;
    }

    /** The first tuple with the key, in match order; {@link HeldTuple#newerWithKey} gives the others. */
    @Nullable
    HeldTuple<T> first(Object key) {
        Bucket<T> bucket = buckets.find(key);
        if (bucket == null) {
            return null;
        }
        if (!bucket.inMatchOrder) {
            sort(bucket);
        }
        return bucket.first;
    }

    void add(HeldTuple<T> held, @Nullable Object key) {
        if (key == null) {
            withoutKey++;
            return;
        }
        Bucket<T> bucket = buckets.find(key);
        if (bucket == null) {
            bucket = new Bucket<>();
            buckets.add(key, bucket);
        }
        append(bucket, held);
    }

    void remove(HeldTuple<T> held) {
        Bucket<T> bucket = held.bucket;
        if (bucket == null) {
            withoutKey--;
            return;
        }
        if (held.olderWithKey == null) {
            bucket.first = held.newerWithKey;
        } else {
            held.olderWithKey.newerWithKey = held.newerWithKey;
        }
        if (held.newerWithKey == null) {
            bucket.last = held.olderWithKey;
        } else {
            held.newerWithKey.olderWithKey = held.olderWithKey;
        }
        held.newerWithKey = null;
        if (bucket.first == null) {
            buckets.remove(bucket);
        }
    }

    void saveKey(HeldTuple<T> held, BinaryWriter out) {
        out.writeBoolean(held.bucket != null);
        if (held.bucket != null) {
            buckets.saveKey(held.bucket.key(), out);
        }
    }

    @Nullable
    Object restoreKey(BinaryReader in) {
        return in.readBoolean() ? buckets.restoreKey(in) : null;
    }

    private void append(Bucket<T> bucket, HeldTuple<T> held) {
        held.bucket = bucket;
        held.olderWithKey = bucket.last;
        held.newerWithKey = null;
        if (bucket.last == null) {
            bucket.first = held;
        } else {
            bucket.inMatchOrder &= bucket.last.owner.rank <= held.owner.rank;
            bucket.last.newerWithKey = held;
        }
        bucket.last = held;
    }

    private void sort(Bucket<T> bucket) {
        List<HeldTuple<T>> all = new ArrayList<>();
        for (HeldTuple<T> held = bucket.first; held != null; held = held.newerWithKey) {
            all.add(held);
        }
        all.sort(new ByPartition());
        bucket.last = null;
        bucket.inMatchOrder = true;
        for (HeldTuple<T> held : all) {
            append(bucket, held);
        }
    }
}
