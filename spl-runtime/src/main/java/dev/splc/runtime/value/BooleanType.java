package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;

/** The descriptor of {@code boolean}. */
@PublicApi
public final class BooleanType extends ValueType<Boolean> {
    public static final BooleanType INSTANCE = new BooleanType();

    private BooleanType() {
        super("boolean", Carrier.BOOLEAN);
    }

    @Override
    public Boolean defaultValue() {
        return false;
    }

    @Override
    public int compare(Boolean left, Boolean right) {
        return left.compareTo(right);
    }

    @Override
    public void write(TextWriter out, Boolean value) {
        out.writeBoolean(value);
    }

    @Override
    public Boolean read(TextReader in) {
        return in.readBoolean();
    }

    @Override
    public void encode(BinaryWriter out, Boolean value) {
        out.writeBoolean(value);
    }

    @Override
    public Boolean decode(BinaryReader in) {
        return in.readBoolean();
    }
}
