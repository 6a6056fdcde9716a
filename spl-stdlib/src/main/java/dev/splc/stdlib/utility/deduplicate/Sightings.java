package dev.splc.stdlib.utility.deduplicate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.KeyTable;

/**
 * The keys that a DeDuplicate remembers, in the order of their latest stamps. The generated subclass knows the current
 * position, and its entries hold one unboxed.
 */
public abstract class Sightings<E extends KeyTable.Entry<E>> {
    private final KeyTable<E> table;
    private final ValueType<Object> keyType;
    private final boolean mayHoldNaN;
    private final boolean resetOnDuplicate;

    @SuppressWarnings("unchecked") // Only keys of this type are given.
    protected Sightings(ValueType<?> keyType, boolean mayHoldNaN, boolean resetOnDuplicate) {
        this.table = new KeyTable<>(keyType);
        this.keyType = (ValueType<Object>) keyType;
        this.mayHoldNaN = mayHoldNaN;
        this.resetOnDuplicate = resetOnDuplicate;
    }

    protected abstract E newEntry();

    /** Gives the entry the current position. */
    protected abstract void stamp(E entry);

    /** Whether the current position is beyond the entry's by more than the limit. */
    protected abstract boolean isExpired(E entry);

    protected abstract void savePosition(E entry, BinaryWriter out);

    protected abstract void restorePosition(E entry, BinaryReader in);

    /** Notes a borrowed key at the current position. */
    public final boolean isDuplicate(Object key) {
        if (mayHoldNaN && !keyType.equal(key, key)) {
            return false;
        }
        E entry = table.find(key);
        boolean duplicate = entry != null && !isExpired(entry);
        if (entry == null) {
            entry = newEntry();
            table.add(key, entry);
            stamp(entry);
        } else if (resetOnDuplicate || !duplicate) {
            table.moveToEnd(entry);
            stamp(entry);
        }
        for (E oldest = table.first(); oldest != null && isExpired(oldest); oldest = table.first()) {
            table.remove(oldest);
        }
        return duplicate;
    }

    public final void clear() {
        table.clear();
    }

    public final void save(BinaryWriter out) {
        out.writeInt(table.size());
        for (E entry = table.first(); entry != null; entry = entry.next()) {
            table.saveKey(entry.key(), out);
            savePosition(entry, out);
        }
    }

    public final void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            E entry = newEntry();
            table.add(table.restoreKey(in), entry);
            restorePosition(entry, in);
        }
    }
}
