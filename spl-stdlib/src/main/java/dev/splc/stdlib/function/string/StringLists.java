package dev.splc.stdlib.function.string;

import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.UStringType;

/** Empty lists for the functions that return strings. */
final class StringLists {
    private static final ListType<RString> RSTRINGS = new ListType<>(RStringType.INSTANCE);
    private static final ListType<String> USTRINGS = new ListType<>(UStringType.INSTANCE);

    private StringLists() {}

    static ObjectList<RString> ofRStrings() {
        return new ObjectList<>(RSTRINGS);
    }

    static ObjectList<String> ofUStrings() {
        return new ObjectList<>(USTRINGS);
    }
}
