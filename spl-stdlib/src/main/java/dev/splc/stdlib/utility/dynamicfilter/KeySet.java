package dev.splc.stdlib.utility.dynamicfilter;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.KeyTable;

/** The keys that a DynamicFilter lets pass. The methods take borrowed keys. */
public final class KeySet {
    private static final class Member extends KeyTable.Entry<Member> {}

    private final KeyTable<Member> table;

    public KeySet(ValueType<?> keyType) {
        table = new KeyTable<>(keyType);
    }

    public boolean contains(Object key) {
        return table.find(key) != null;
    }

    public void add(Object key) {
        if (!contains(key)) {
            table.add(key, new Member());
        }
    }

    public void remove(Object key) {
        Member member = table.find(key);
        if (member != null) {
            table.remove(member);
        }
    }

    public void save(BinaryWriter out) {
        out.writeInt(table.size());
        for (Member member = table.first(); member != null; member = member.next()) {
            table.saveKey(member.key(), out);
        }
    }

    public void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            add(table.restoreKey(in));
        }
    }
}
