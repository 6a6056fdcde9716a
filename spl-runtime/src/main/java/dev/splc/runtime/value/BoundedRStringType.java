package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code rstring[n]}. */
@PublicApi
public final class BoundedRStringType extends RStringType {
    private final int bound;

    public BoundedRStringType(int bound) {
        super("rstring[" + bound + "]");
        this.bound = bound;
    }

    public int bound() {
        return bound;
    }

    /** The cast from a longer string. */
    public RString truncate(RString value) {
        return value.slice(0, bound);
    }

    @Override
    public void write(TextWriter out, RString value) {
        int nul = value.indexOf(0, 0);
        out.writeQuoted(nul < 0 ? value : value.slice(0, nul));
    }

    @Override
    public void encode(BinaryWriter out, RString value) {
        out.writeCount(value.length(), bound);
        out.writeRaw(value);
        for (int unused = bound - value.length(); unused >= 0; unused--) {
            out.writeByte(0);
        }
    }

    @Override
    public RString decode(BinaryReader in) {
        RString value = in.readRaw(in.readCount(bound));
        in.skip(bound - value.length() + 1);
        return value;
    }

    @Override
    public RString parse(RString text) {
        return truncate(text);
    }
}
