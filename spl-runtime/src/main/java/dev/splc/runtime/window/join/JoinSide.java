package dev.splc.runtime.window.join;

import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.ArrivalWindow;
import dev.splc.runtime.window.Partition;
import dev.splc.runtime.window.WindowHandler;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One input of a Join: it holds the window's tuples, and finds those that an arrival on the other side may match. */
public abstract class JoinSide<T extends Tuple> extends WindowHandler<T, HeldTuples<T>> {
    final ValueType<T> tupleType;
    final Slots<T> slots = new Slots<>();
    final JoinIndex<T> index;

    @Nullable
    Object arrivalKey;

    boolean arrivalMatched;
    private long nextRank;
    private boolean searchingIndex;

    /** The key type is null if the Join has no index. */
    protected JoinSide(ValueType<T> tupleType, @Nullable ValueType<?> keyType) {
        this.tupleType = tupleType;
        this.index = new JoinIndex<>(this, slots, keyType == null ? BooleanType.INSTANCE : keyType);
    }

    /** A borrowed key; null if there is none, which makes searches go through the whole window. */
    public @Nullable Object indexKey(T tuple) {
        return null;
    }

    /** Whether the key is made of attributes alone, so that the index needs no copy of it. */
    protected boolean holdsKeys() {
        return false;
    }

    /** The key of a held tuple, if {@link #holdsKeys}. It is borrowed, and leaves that of {@link #indexKey} intact. */
    protected Object heldKey(T tuple) {
        throw new IllegalStateException("the keys of this window are not attributes");
    }

    /** A tuple leaves the window without ever having matched. */
    protected void emitUnmatched(T tuple) {}

    /** A hint that a tuple with the key is about to enter this side's window. */
    public final void anticipate(ArrivalWindow<T, HeldTuples<T>> window, @Nullable Object key) {
        Partition<HeldTuples<T>> first = window.firstPartition();
        if (key != null && first != null) {
            index.prefetch(key, first.contents().oldest);
        }
    }

    /** Tells what is known of the tuple that the window is about to get. */
    @SuppressWarnings("ReferenceEquality") // Storing a reference costs a write barrier, and most keys are one probe.
    public final void expect(@Nullable Object key, boolean matched) {
        if (arrivalKey != key) {
            arrivalKey = key;
        }
        arrivalMatched = matched;
    }

    /**
     * Starts a search in match order: partitions as first seen, and oldest first within each.
     *
     * @return the number of a held tuple; negative if there is none
     */
    public final int firstCandidate(ArrivalWindow<T, HeldTuples<T>> window, @Nullable Object key) {
        if (key != null && index.isComplete()) {
            searchingIndex = true;
            return index.first(key);
        }
        searchingIndex = false;
        return oldestFrom(window.firstPartition());
    }

    public final int nextCandidate(int previous) {
        if (searchingIndex) {
            return index.next(previous);
        }
        int newer = slots.get(previous, Slots.NEWER);
        return newer != Slots.NONE
                ? newer
                : oldestFrom(
                        Objects.requireNonNull(slots.owner(previous).partition).next());
    }

    /** A borrowed tuple. */
    public final T candidate(int held) {
        return slots.tuple(held);
    }

    public final void markMatched(int held) {
        slots.mark(held, Slots.MATCHED, true);
    }

    @Override
    public final HeldTuples<T> newContents() {
        return new HeldTuples<>(this);
    }

    @Override
    public final void openPartition(Partition<HeldTuples<T>> partition) {
        partition.contents().partition = partition;
        partition.contents().rank = nextRank++;
    }

    @Override
    public final void passOver(T tuple) {
        if (!arrivalMatched) {
            emitUnmatched(tuple);
        }
    }

    private int oldestFrom(@Nullable Partition<HeldTuples<T>> first) {
        for (Partition<HeldTuples<T>> partition = first; partition != null; partition = partition.next()) {
            if (partition.contents().oldest != Slots.NONE) {
                return partition.contents().oldest;
            }
        }
        return Slots.NONE;
    }
}
