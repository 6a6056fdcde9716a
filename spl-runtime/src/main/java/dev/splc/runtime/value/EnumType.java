package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of an enum type, whose values are the positions of its names. */
@PublicApi
public final class EnumType extends ValueType<Integer> {
    private final RString[] names;

    public EnumType(String... names) {
        super("enum{" + String.join(", ", names) + "}", Carrier.INT);
        this.names = new RString[names.length];
        for (int i = 0; i < names.length; i++) {
            this.names[i] = RString.of(names[i]);
        }
    }

    public int size() {
        return names.length;
    }

    public RString nameOf(int position) {
        return names[position];
    }

    /** The position of a name, or -1. */
    public int positionOf(RString name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** The cast from an integer. */
    public int checked(long position) {
        if (position < 0 || position >= names.length) {
            throw new SplException(name() + " has no name at position " + position);
        }
        return (int) position;
    }

    @Override
    public Integer defaultValue() {
        return 0;
    }

    @Override
    public int compare(Integer left, Integer right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, Integer value) {
        out.writeRaw(names[value]);
    }

    @Override
    public Integer read(TextReader in) {
        in.skipWhitespace();
        int start = in.position();
        int position = positionOf(in.readWord());
        if (position < 0) {
            in.moveTo(start);
            throw in.expected("a name of " + name());
        }
        return position;
    }

    @Override
    public void encode(BinaryWriter out, Integer value) {
        out.writeInt(value);
    }

    @Override
    public Integer decode(BinaryReader in) {
        return checked(Integer.toUnsignedLong(in.readInt()));
    }

    @Override
    public RString toRString(Integer value) {
        return names[value];
    }

    @Override
    public Integer parse(RString text) {
        int position = positionOf(text);
        if (position < 0) {
            throw new SplException("cannot cast " + RStringType.INSTANCE.describe(text) + " to " + name());
        }
        return position;
    }
}
