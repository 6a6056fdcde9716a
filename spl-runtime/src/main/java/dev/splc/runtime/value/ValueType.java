package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The run-time descriptor of an SPL type. Descriptors are immutable. The defaults here suit an immutable, unordered
 * carrier whose {@code equals} is SPL's {@code ==}.
 *
 * @param <T> the boxed carrier
 */
@PublicApi
public abstract class ValueType<T extends @Nullable Object> {
    private final String name;
    private final Carrier carrier;

    protected ValueType(String name, Carrier carrier) {
        this.name = name;
        this.carrier = carrier;
    }

    /** The type as SPL spells it. */
    public String name() {
        return name;
    }

    public final Carrier carrier() {
        return carrier;
    }

    /** A default value, which the caller owns. */
    public abstract T defaultValue();

    /** Whether values can change in place, so that {@link #copy} has work to do. */
    public boolean isMutable() {
        return false;
    }

    /** A value that shares nothing changeable with the given one. */
    public T copy(T value) {
        return value;
    }

    /** SPL's {@code ==}. */
    public boolean equal(T left, T right) {
        // No shortcut for one object: a list with NaN differs from itself, whether or not it was copied.
        return left == null ? right == null : left.equals(right);
    }

    /** Equality of keys: like {@link #equal}, but NaN equals itself. */
    public boolean sameKey(T left, T right) {
        return equal(left, right);
    }

    /** A hash that agrees with {@link #sameKey} and is the same in every run. */
    public int hash(T value) {
        return Objects.hashCode(value);
    }

    /** A total order, in which NaN comes last. */
    public int compare(T left, T right) {
        throw new SplException("values of type " + name() + " have no order");
    }

    /** SPL's {@code <}, which is false if either side is NaN. */
    public boolean less(T left, T right) {
        return compare(left, right) < 0;
    }

    /** SPL's {@code <=}, which is false if either side is NaN. */
    public boolean lessOrEqual(T left, T right) {
        return compare(left, right) <= 0;
    }

    /** Appends the canonical text, in which strings are quoted. */
    public abstract void write(TextWriter out, T value);

    /** Skips white space and reads one value in its canonical text. */
    public abstract T read(TextReader in);

    public abstract void encode(BinaryWriter out, T value);

    public abstract T decode(BinaryReader in);

    /** The cast to rstring. */
    public RString toRString(T value) {
        TextWriter out = new TextWriter();
        write(out, value);
        return out.toRString();
    }

    /** The cast from rstring: the text must be exactly one value, with white space allowed around it. */
    public T parse(RString text) {
        TextReader in = new TextReader(text.toBytes(), 0, text.length());
        try {
            T value = read(in);
            in.expectEnd();
            return value;
        } catch (SplException e) {
            throw new SplException(
                    "cannot cast " + RStringType.INSTANCE.describe(text) + " to " + name() + ": " + e.getMessage(), e);
        }
    }

    /** The value for an error message: its canonical text, shortened if it is long. */
    public final String describe(T value) {
        TextWriter out = new TextWriter();
        write(out, value);
        return out.abbreviated();
    }

    @Override
    public final String toString() {
        return name();
    }
}
