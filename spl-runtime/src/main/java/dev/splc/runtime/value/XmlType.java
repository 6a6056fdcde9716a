package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code xml}. */
@PublicApi
public final class XmlType extends ValueType<Xml> {
    public static final XmlType INSTANCE = new XmlType();

    private static final int ENCODING_VERSION = 1;

    private XmlType() {
        super("xml", Carrier.OBJECT);
    }

    @Override
    public Xml defaultValue() {
        return Xml.EMPTY;
    }

    @Override
    public void write(TextWriter out, Xml value) {
        out.writeQuoted(value.text());
        out.writeByte('x');
    }

    @Override
    public Xml read(TextReader in) {
        RString text = in.readRString();
        if (in.peek() == 'x') {
            in.expect('x');
        }
        return Xml.parse(text);
    }

    @Override
    public void encode(BinaryWriter out, Xml value) {
        out.writeByte(ENCODING_VERSION);
        out.writeRString(value.text());
    }

    @Override
    public Xml decode(BinaryReader in) {
        int version = in.readByte();
        if (version != ENCODING_VERSION) {
            throw new SplException("an xml value in binary data starts with the byte 1, not " + version);
        }
        return Xml.parse(in.readRString());
    }

    @Override
    public RString toRString(Xml value) {
        return value.text();
    }

    @Override
    public Xml parse(RString text) {
        return Xml.parse(text);
    }
}
