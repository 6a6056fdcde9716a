package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated tuple classes. What is written here goes through boxed attributes; generated classes
 * override it with code on their fields.
 */
@PublicApi
@SuppressWarnings("NullAway") // It does not see that attributeType's descriptors take null.
public abstract class Tuple {
    public abstract TupleType<?> type();

    /** A new tuple that shares this one's attributes. */
    public abstract Tuple shallowCopy();

    /** An attribute's boxed carrier, not a copy. */
    public abstract @Nullable Object get(int index);

    /** Stores the boxed carrier without copying it. */
    public abstract void set(int index, @Nullable Object value);

    public final @Nullable Object get(String name) {
        return get(type().requireIndex(name));
    }

    public final void set(String name, @Nullable Object value) {
        set(type().requireIndex(name), value);
    }

    /** A tuple that shares nothing changeable with this one. */
    public Tuple copy() {
        Tuple copy = shallowCopy();
        for (int i = 0; i < type().size(); i++) {
            copy.set(i, type().attributeType(i).copy(get(i)));
        }
        return copy;
    }

    /** Makes this tuple share the attributes of another of its type. */
    public void assignFrom(Tuple other) {
        for (int i = 0; i < type().size(); i++) {
            set(i, other.get(i));
        }
    }

    public void write(TextWriter out) {
        out.writeByte('{');
        for (int i = 0; i < type().size(); i++) {
            if (i > 0) {
                out.writeByte(',');
            }
            out.writeRaw(type().attributeName(i));
            out.writeByte('=');
            type().attributeType(i).write(out, get(i));
        }
        out.writeByte('}');
    }

    /** Replaces every attribute by a new value; the old ones, which may be shared, stay as they are. */
    public void read(TextReader in) {
        in.expect('{');
        for (int i = 0; i < type().size(); i++) {
            if (i > 0) {
                in.expect(',');
            }
            in.expectName(type().attributeName(i));
            set(i, type().attributeType(i).read(in));
        }
        in.expect('}');
    }

    public void encode(BinaryWriter out) {
        for (int i = 0; i < type().size(); i++) {
            type().attributeType(i).encode(out, get(i));
        }
    }

    /** Replaces every attribute, as {@link #read} does. */
    public void decode(BinaryReader in) {
        for (int i = 0; i < type().size(); i++) {
            set(i, type().attributeType(i).decode(in));
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Tuple that) || that.type() != type()) {
            return false;
        }
        for (int i = 0; i < type().size(); i++) {
            if (!type().attributeType(i).equal(get(i), that.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 1;
        for (int i = 0; i < type().size(); i++) {
            hash = 31 * hash + type().attributeType(i).hash(get(i));
        }
        return hash;
    }

    /** The canonical text. */
    @Override
    public final String toString() {
        TextWriter out = new TextWriter();
        write(out);
        return out.toString();
    }
}
