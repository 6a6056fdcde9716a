package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code blob}, whose text is two hex digits for each byte. */
@PublicApi
public final class BlobType extends ValueType<Blob> {
    public static final BlobType INSTANCE = new BlobType();

    private BlobType() {
        super("blob", Carrier.OBJECT);
    }

    @Override
    public Blob defaultValue() {
        return new Blob();
    }

    @Override
    public boolean isMutable() {
        return true;
    }

    @Override
    public Blob copy(Blob value) {
        return value.copy();
    }

    @Override
    public int compare(Blob left, Blob right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, Blob value) {
        for (int i = 0; i < value.size(); i++) {
            out.writeHex(value.get(i), 2);
        }
    }

    @Override
    public Blob read(TextReader in) {
        in.skipWhitespace();
        Blob blob = new Blob();
        while (Character.digit(in.peek(), 16) >= 0) {
            blob.add(in.readHex(2));
        }
        return blob;
    }

    @Override
    public void encode(BinaryWriter out, Blob value) {
        out.writeLong(value.size());
        value.writeTo(out);
    }

    @Override
    public Blob decode(BinaryReader in) {
        return Blob.owning(in.readBytes(in.readLong()));
    }
}
