package dev.splc.runtime.collection;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.ValueType;

/** What the descriptors of lists, sets and maps share: a bound, and the framing of their text and binary forms. */
@PublicApi
public abstract sealed class CollectionType<C extends SplCollection> extends ValueType<C>
        permits ListType, SetType, MapType {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    private final int bound;

    CollectionType(String kind, int bound) {
        super(kind, Carrier.OBJECT);
        this.bound = bound;
    }

    /** The most elements that a value can have. */
    public final int bound() {
        return bound;
    }

    public final boolean isBounded() {
        return bound != UNBOUNDED;
    }

    @Override
    public final String name() {
        return super.name() + "<" + arguments() + ">" + (isBounded() ? "[" + bound + "]" : "");
    }

    @Override
    public final boolean isMutable() {
        return true;
    }

    /** What stands between the angle brackets of the name. */
    abstract String arguments();

    /** Reads one element or entry into the collection. */
    abstract void readInto(C collection, TextReader in);

    final C readBetween(char opening, char closing, TextReader in) {
        C collection = defaultValue();
        in.expect(opening);
        if (!in.accept(closing)) {
            do {
                readInto(collection, in);
            } while (in.hasMoreBefore(closing));
        }
        return collection;
    }

    final void encodeSize(BinaryWriter out, int size) {
        if (isBounded()) {
            out.writeCount(size, bound);
        } else {
            out.writeSize(size);
        }
    }

    final int decodeSize(BinaryReader in) {
        return isBounded() ? in.readCount(bound) : in.readSize();
    }

    /** The binary form of a bounded collection has all its slots, used or not. */
    final int encodedSlots(int size) {
        return isBounded() ? bound : size;
    }

    /** The slots of a bounded set or map are followed by a flag for each. */
    final void encodeUsedFlags(BinaryWriter out, int size) {
        for (int slot = 0; isBounded() && slot < bound; slot++) {
            out.writeBoolean(slot < size);
        }
    }

    final boolean decodeUsedFlag(BinaryReader in) {
        return !isBounded() || in.readBoolean();
    }

    final C requireDecodedSize(C collection, int size) {
        if (collection.size() != size) {
            throw new SplException(
                    "a " + name() + " in binary data claims " + size + " entries but has " + collection.size());
        }
        return collection;
    }
}
