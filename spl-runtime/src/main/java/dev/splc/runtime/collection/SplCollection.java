package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;

/** A list, set or map. */
@PublicApi
public sealed interface SplCollection permits SplList, SlotTable {
    int size();

    default boolean isEmpty() {
        return size() == 0;
    }

    void clear();
}
