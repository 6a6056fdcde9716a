package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code rstring}. */
@PublicApi
public sealed class RStringType extends ValueType<RString> permits BoundedRStringType {
    public static final RStringType INSTANCE = new RStringType("rstring");

    RStringType(String name) {
        super(name, Carrier.OBJECT);
    }

    @Override
    public RString defaultValue() {
        return RString.EMPTY;
    }

    @Override
    public int compare(RString left, RString right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, RString value) {
        out.writeQuoted(value);
    }

    @Override
    public RString read(TextReader in) {
        return parse(in.readRString());
    }

    @Override
    public void encode(BinaryWriter out, RString value) {
        out.writeRString(value);
    }

    @Override
    public RString decode(BinaryReader in) {
        return in.readRString();
    }

    @Override
    public RString toRString(RString value) {
        return value;
    }

    @Override
    public RString parse(RString text) {
        return text;
    }
}
