package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;

/** What one partition of a window keeps of its tuples: the tuples themselves, or only a summary. */
@PublicApi
public interface Contents<T> {
    /** Takes in a borrowed tuple. If it throws, nothing has changed. */
    void add(T tuple);

    /** Evicts the tuple that has this many older ones. Only a delta window with values out of order passes over any. */
    void remove(int position);

    /** A hint, while the contents are new, that they will never have more tuples. */
    default void expectAtMost(int count) {}

    /**
     * Has the effect of adding the tuples of other contents of this class, which stay as they are. A window asks this
     * only if its operator has said that it works.
     */
    default void merge(Contents<T> newer) {
        throw new IllegalStateException("these contents cannot be merged");
    }

    void clear();

    void save(BinaryWriter out);

    /** Reads what {@link #save} wrote into empty contents. */
    void restore(BinaryReader in);
}
