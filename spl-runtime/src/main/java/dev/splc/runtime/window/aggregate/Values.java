package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.Layout;
import dev.splc.runtime.window.Rows;

/** One value from each tuple, oldest first, for results that are as long as the window. */
public final class Values extends Rows implements Contents<Object> {
    public Values(Layout layout) {
        super(layout);
    }

    /** Adds a frozen object. Generated code stores primitives and optionals through {@link #append}. */
    @Override
    public void add(Object value) {
        setObject(append(), value);
    }

    @Override
    public void remove(int position) {
        delete(position);
    }

    @Override
    public void clear() {
        deleteAll();
    }

    @Override
    public void save(BinaryWriter out) {
        saveRows(out);
    }

    @Override
    public void restore(BinaryReader in) {
        restoreRows(in);
    }
}
