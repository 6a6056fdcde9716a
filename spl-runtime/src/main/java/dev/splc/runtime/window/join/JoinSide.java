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
    final Slots<T> slots;
    final JoinIndex<T> index;

    @Nullable
    Object arrivalKey;

    boolean arrivalMatched;
    private final T shell;
    private final boolean isOuter;
    private long nextRank;
    private boolean searchingIndex;

    /**
     * Makes a side whose tuples take so many numbers and objects.
     *
     * @param keyType null if the Join has no index
     * @param isOuter whether {@link #emitUnmatched} does anything
     */
    protected JoinSide(
            ValueType<T> tupleType, int numbers, int objects, @Nullable ValueType<?> keyType, boolean isOuter) {
        this.tupleType = tupleType;
        this.shell = tupleType.defaultValue();
        this.isOuter = isOuter;
        this.slots = new Slots<>(numbers, objects);
        this.index = new JoinIndex<>(this, slots, keyType == null ? BooleanType.INSTANCE : keyType);
    }

    /** Puts the attributes of a borrowed tuple in the cells of a held one. */
    protected abstract void store(int held, T tuple);

    protected abstract void load(int held, T tuple);

    public final long number(int held, int column) {
        return slots.number(held, column);
    }

    protected final void setNumber(int held, int column, long value) {
        slots.setNumber(held, column, value);
    }

    /** The value in a cell, which the caller knows the type of, and whether it can be null. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public final <V extends @Nullable Object> V object(int held, int column) {
        return (V) slots.object(held, column);
    }

    protected final void setObject(int held, int column, @Nullable Object value) {
        slots.setObject(held, column, value);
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
    protected Object heldKey(int held) {
        throw new IllegalStateException("the keys of this window are not attributes");
    }

    /** A tuple leaves the window without ever having matched. */
    protected void emitUnmatched(T tuple) {}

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

    /** A borrowed tuple, which is valid until the next call. */
    public final T candidate(int held) {
        load(held, shell);
        return shell;
    }

    final void evictedUnmatched(int held) {
        if (isOuter) {
            emitUnmatched(candidate(held));
        }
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
