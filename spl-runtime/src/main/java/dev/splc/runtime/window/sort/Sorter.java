package dev.splc.runtime.window.sort;

import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.TupleQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stable order of tuples by keys, each worked out once. */
public abstract class Sorter<T extends Tuple, K> implements Comparator<Sorter.Ranked<T, K>> {
    /** A frozen tuple with its key, and a serial number that breaks ties. */
    record Ranked<T, K>(T tuple, K key, long serial) {}

    final ValueType<T> tupleType;
    final ValueType<K> keyType;

    protected Sorter(ValueType<T> tupleType, ValueType<K> keyType) {
        this.tupleType = tupleType;
        this.keyType = keyType;
    }

    /** The frozen key of a frozen tuple. */
    protected abstract K sortKey(T tuple);

    protected abstract int compareKeys(K left, K right);

    public abstract void emit(T tuple);

    /** Fails now if the tuple's key would fail later, when the rest of its batch would be lost with it. */
    public final void checkKey(T tuple) {
        sortKey(tuple);
    }

    public final void emitSorted(TupleQueue<T> batch) {
        List<Ranked<T, K>> all = new ArrayList<>(batch.size());
        for (int i = 0; i < batch.size(); i++) {
            all.add(new Ranked<>(batch.get(i), sortKey(batch.get(i)), i));
        }
        all.sort(this);
        for (Ranked<T, K> ranked : all) {
            emit(ranked.tuple());
        }
    }

    @Override
    public final int compare(Ranked<T, K> left, Ranked<T, K> right) {
        int order = compareKeys(left.key(), right.key());
        return order != 0 ? order : Long.compare(left.serial(), right.serial());
    }
}
