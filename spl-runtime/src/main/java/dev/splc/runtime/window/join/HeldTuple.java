package dev.splc.runtime.window.join;

import dev.splc.runtime.value.Tuple;
import org.jspecify.annotations.Nullable;

/** A tuple in a Join's window, linked to its neighbours in its partition and to those with its index key. */
public final class HeldTuple<T extends Tuple> {
    final T tuple;
    final HeldTuples<T> owner;
    boolean matched;

    @Nullable
    HeldTuple<T> newer;

    /** Null if the tuple has no index key. */
    JoinIndex.@Nullable Bucket<T> bucket;

    @Nullable
    HeldTuple<T> olderWithKey;

    @Nullable
    HeldTuple<T> newerWithKey;

    HeldTuple(T tuple, HeldTuples<T> owner, boolean matched) {
        this.tuple = tuple;
        this.owner = owner;
        this.matched = matched;
    }

    public T tuple() {
        return tuple;
    }

    public void markMatched() {
        matched = true;
    }
}
