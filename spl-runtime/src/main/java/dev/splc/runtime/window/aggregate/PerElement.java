package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.window.Contents;
import java.util.ArrayList;
import java.util.List;

/** A summary for each index of equally long lists. */
public abstract class PerElement<L extends SplList<?>, S extends Summary<L>> implements Contents<L> {
    private final String function;
    private final List<S> elements = new ArrayList<>();
    private long count;

    protected PerElement(String function) {
        this.function = function;
    }

    protected abstract S newElement(int index);

    /** The length of the lists. */
    public final int length() {
        return elements.size();
    }

    public final S get(int index) {
        return elements.get(index);
    }

    /** Fails if the list cannot be added. */
    public final void check(L list) {
        if (count > 0 && list.size() != elements.size()) {
            throw new SplException(function + " works element by element, but a list of " + list.size()
                    + " elements follows lists of " + elements.size());
        }
    }

    @Override
    public final void add(L list) {
        if (count++ == 0) {
            resize(list.size());
        }
        for (int i = 0; i < elements.size(); i++) {
            elements.get(i).add(list);
        }
    }

    private void resize(int length) {
        while (elements.size() > length) {
            elements.remove(elements.size() - 1);
        }
        while (elements.size() < length) {
            elements.add(newElement(elements.size()));
        }
    }

    @Override
    public final void remove(int position) {
        count--;
        for (int i = 0; i < elements.size(); i++) {
            elements.get(i).remove(position);
        }
    }

    @Override
    public final void clear() {
        count = 0;
        for (S element : elements) {
            element.clear();
        }
    }

    @Override
    public final void save(BinaryWriter out) {
        out.writeLong(count);
        out.writeInt(elements.size());
        for (S element : elements) {
            element.save(out);
        }
    }

    @Override
    public final void restore(BinaryReader in) {
        count = in.readLong();
        resize(in.readInt());
        for (S element : elements) {
            element.restore(in);
        }
    }
}
