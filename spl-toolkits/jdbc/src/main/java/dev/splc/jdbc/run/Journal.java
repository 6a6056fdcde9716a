package dev.splc.jdbc.run;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;

/** The tuples whose statements are not yet committed, numbered from 1 for one writer. It is what a checkpoint holds. */
final class Journal<I> {
    private static final int FORMAT = 1;

    final List<Entry<I>> entries = new ArrayList<>();

    /** Names this life of the operator in the {@link Ledger}. */
    String writer = UUID.randomUUID().toString();

    long lastNumber;

    record Entry<I>(long number, I tuple, StatementKind kind) {}

    void add(I tuple, StatementKind kind) {
        entries.add(new Entry<>(++lastNumber, tuple, kind));
    }

    /** How many entries have that number or a lower one. */
    int countUpTo(long number) {
        int count = entries.size();
        while (count > 0 && entries.get(count - 1).number() > number) {
            count--;
        }
        return count;
    }

    void dropUpTo(long number) {
        entries.subList(0, countUpTo(number)).clear();
    }

    /** Once the restored entries are committed: what the earlier life did after its checkpoint must not count as ours. */
    void beginNewLife() {
        writer = UUID.randomUUID().toString();
        lastNumber = 0;
    }

    void save(BinaryWriter out, ValueType<I> type) {
        out.writeByte(FORMAT);
        out.writeRString(RString.of(writer));
        out.writeLong(lastNumber);
        out.writeInt(entries.size());
        for (Entry<I> entry : entries) {
            out.writeLong(entry.number());
            type.encode(out, entry.tuple());
        }
    }

    void restore(BinaryReader in, ValueType<I> type, Function<I, StatementKind> kinds) {
        int format = in.readByte();
        if (format != FORMAT) {
            throw new SplException(
                    "the checkpoint has JDBCRun's format " + format + ", but this application reads format " + FORMAT);
        }
        writer = in.readRString().toString();
        lastNumber = in.readLong();
        for (int left = in.readInt(); left > 0; left--) {
            long number = in.readLong();
            I tuple = type.decode(in);
            entries.add(new Entry<>(number, tuple, kinds.apply(tuple)));
        }
    }
}
