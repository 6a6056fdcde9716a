package dev.splc.uel.runtime.state;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/** The latest profile of each key. */
public final class ProfileTable<T> extends KeyedRows {
    private final Class<T> carrier;
    private final ValueType<T> type;
    private int profiles;

    public ProfileTable(int keyNumbers, int keyStrings, Class<T> carrier, ValueType<T> type) {
        super(keyNumbers, keyStrings, 0, 1);
        this.carrier = carrier;
        this.type = type;
    }

    public int profiles() {
        return profiles;
    }

    public @Nullable T get() {
        int row = find();
        return row == ABSENT ? null : carrier.cast(object(row));
    }

    /** Null removes the key's profile. */
    public void put(@Nullable T profile) {
        int row = find();
        if (row != ABSENT || profile != null) {
            store(row == ABSENT ? add() : row, profile);
        }
    }

    private void store(int row, @Nullable T profile) {
        profiles += (profile == null ? 0 : 1) - (object(row) == null ? 0 : 1);
        setObject(row, profile);
    }

    @Override
    boolean isNeeded(int row) {
        return object(row) != null;
    }

    @Override
    void saveRow(int row, BinaryWriter out) {
        Object profile = object(row);
        out.writeBoolean(profile != null);
        if (profile != null) {
            type.encode(out, carrier.cast(profile));
        }
    }

    @Override
    void restoreRow(int row, BinaryReader in) {
        store(row, in.readBoolean() ? type.decode(in) : null);
    }
}
