package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code ustring}. */
@PublicApi
public final class UStringType extends ValueType<String> {
    public static final UStringType INSTANCE = new UStringType();

    private UStringType() {
        super("ustring", Carrier.OBJECT);
    }

    @Override
    public String defaultValue() {
        return "";
    }

    @Override
    public int compare(String left, String right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, String value) {
        out.writeQuoted(value);
    }

    @Override
    public String read(TextReader in) {
        return in.readUString();
    }

    @Override
    public void encode(BinaryWriter out, String value) {
        out.writeUString(value);
    }

    @Override
    public String decode(BinaryReader in) {
        return in.readUString();
    }

    @Override
    public RString toRString(String value) {
        return RString.of(value);
    }

    @Override
    public String parse(RString text) {
        return text.toString();
    }
}
