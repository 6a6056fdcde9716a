package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import org.jspecify.annotations.Nullable;

/** The descriptor of {@code optional<T>}, carried as the boxed value or null. */
@PublicApi
@SuppressWarnings("NullAway") // It does not see that the type argument makes the inherited signatures nullable.
public final class OptionalType<T> extends ValueType<@Nullable T> {
    private final ValueType<T> present;

    public OptionalType(ValueType<T> present) {
        super("optional<" + present.name() + ">", Carrier.OBJECT);
        this.present = present;
    }

    /** SPL's postfix {@code !}. */
    public static <T> T unwrap(@Nullable T value) {
        if (value == null) {
            throw new SplException("the optional value is null");
        }
        return value;
    }

    public ValueType<T> presentType() {
        return present;
    }

    @Override
    public @Nullable T defaultValue() {
        return null;
    }

    @Override
    public boolean isMutable() {
        return present.isMutable();
    }

    @Override
    public @Nullable T copy(@Nullable T value) {
        return value == null ? null : present.copy(value);
    }

    @Override
    public boolean equal(@Nullable T left, @Nullable T right) {
        return left == null ? right == null : right != null && present.equal(left, right);
    }

    @Override
    public boolean sameKey(@Nullable T left, @Nullable T right) {
        return left == null ? right == null : right != null && present.sameKey(left, right);
    }

    @Override
    public int hash(@Nullable T value) {
        return value == null ? 0 : present.hash(value);
    }

    @Override
    public void write(TextWriter out, @Nullable T value) {
        if (value == null) {
            out.writeAscii("null");
        } else {
            present.write(out, value);
        }
    }

    @Override
    public @Nullable T read(TextReader in) {
        return in.acceptWord("null") ? null : present.read(in);
    }

    @Override
    public void encode(BinaryWriter out, @Nullable T value) {
        out.writeBoolean(value != null);
        if (value != null) {
            present.encode(out, value);
        }
    }

    @Override
    public @Nullable T decode(BinaryReader in) {
        return in.readBoolean() ? present.decode(in) : null;
    }
}
