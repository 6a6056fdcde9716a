package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;

/** The latest tuples of an input port, for expressions such as {@code In[1].x}. */
public final class History<T extends Tuple> {
    private final ValueType<T> type;
    private final T absent;
    private final long capacity;
    private final List<T> ring = new ArrayList<>();
    private int newest = -1;

    /** It holds the current tuple and {@code depth} earlier ones. */
    public History(ValueType<T> type, int depth) {
        this.type = type;
        this.absent = type.defaultValue();
        this.capacity = depth + 1L;
    }

    /** Keeps a frozen tuple as the one of age zero. */
    public void add(T tuple) {
        if (ring.size() < capacity) {
            newest = ring.size();
            ring.add(tuple);
        } else {
            newest = newest + 1 == ring.size() ? 0 : newest + 1;
            ring.set(newest, tuple);
        }
    }

    /** A frozen tuple; it has default values if none that old has arrived. */
    public T get(int age) {
        if (age >= ring.size()) {
            return absent;
        }
        return ring.get(age <= newest ? newest - age : newest - age + ring.size());
    }

    public void save(BinaryWriter out) {
        out.writeInt(ring.size());
        for (int age = ring.size() - 1; age >= 0; age--) {
            type.encode(out, get(age));
        }
    }

    public void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            add(type.decode(in));
        }
    }
}
