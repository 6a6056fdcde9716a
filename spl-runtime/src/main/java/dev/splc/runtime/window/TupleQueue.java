package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.Objects;

/** The plain contents of a window: its tuples, oldest first. */
@PublicApi
public class TupleQueue<T extends Tuple> implements Contents<T> {
    private final ValueType<T> type;
    private final Ring<T> tuples = new Ring<>();

    public TupleQueue(ValueType<T> type) {
        this.type = type;
    }

    public final int size() {
        return tuples.size();
    }

    /** A frozen tuple, by the number of older ones. */
    public final T get(int position) {
        return tuples.get(Objects.checkIndex(position, size()));
    }

    /** A borrowed tuple in a shell of its own. */
    @SuppressWarnings("unchecked") // A copy has the class of its original.
    public static <T extends Tuple> T keep(T tuple) {
        return (T) tuple.shallowCopy();
    }

    @Override
    public void add(T tuple) {
        tuples.add(keep(tuple));
    }

    @Override
    public void remove(int position) {
        tuples.remove(position);
    }

    @Override
    public void clear() {
        tuples.clear();
    }

    @Override
    public void save(BinaryWriter out) {
        out.writeInt(size());
        for (int i = 0; i < size(); i++) {
            type.encode(out, tuples.get(i));
        }
    }

    @Override
    public void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            tuples.add(type.decode(in));
        }
    }
}
