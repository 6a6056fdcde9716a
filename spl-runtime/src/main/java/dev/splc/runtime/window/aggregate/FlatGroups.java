package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.OutOfLine;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.Contents;
import org.jspecify.annotations.Nullable;

/**
 * {@link Groups} whose tuples leave together and whose summaries fit a row. They lie side by side in a few arrays, so
 * that a group costs the collector nothing. Both classes save the same bytes.
 */
public abstract class FlatGroups<T, G extends GroupRows<T>> implements Contents<T> {
    private final GroupIndex index;
    private final G rows;

    private long count;

    /** The key type is an integer type of up to 64 bits, or one whose values are objects. */
    protected FlatGroups(ValueType<?> keyType, G rows) {
        this.index = new GroupIndex(keyType);
        this.rows = rows;
    }

    public final int groupCount() {
        return index.size();
    }

    /** The number of tuples in all groups. */
    public final long count() {
        return count;
    }

    /** The summary of a group by its place in first-seen order, which is valid until the next call. */
    public final G groupAt(int group) {
        rows.select(group, index.countAt(group));
        return rows;
    }

    /** Fills a list with the sizes of the groups. */
    public final IntList counts(IntList empty) {
        for (int group = 0; group < index.size(); group++) {
            empty.addInt(Summary.int32(index.countAt(group)));
        }
        return empty;
    }

    protected final void addUnder(long key, T tuple) {
        add(key, GroupIndex.INTEGER, null, tuple);
    }

    /** The key is borrowed. */
    protected final void addUnder(Object key, T tuple) {
        add(index.headOf(key), index.tailOf(key), key, tuple);
    }

    private void add(long head, long tail, @Nullable Object key, T tuple) {
        int group = select(head, tail, key);
        rows.add(tuple);
        countIn(group == GroupIndex.ABSENT ? index.add(head, tail, key == null ? null : index.copyOf(key)) : group, 1);
    }

    @Override
    @OutOfLine
    @SuppressWarnings("unchecked") // The other contents have this class.
    public final void merge(Contents<T> newer) {
        FlatGroups<T, G> other = (FlatGroups<T, G>) newer;
        for (int arriving = 0; arriving < other.groupCount(); arriving++) {
            long head = other.index.headAt(arriving);
            long tail = other.index.tailAt(arriving);
            long tuples = other.index.countAt(arriving);
            Object key = other.index.objectAt(arriving);
            int group = select(head, tail, key);
            rows.mergeGroup(other.rows, arriving, tuples);
            countIn(group == GroupIndex.ABSENT ? index.add(head, tail, key) : group, tuples);
        }
    }

    private int select(long head, long tail, @Nullable Object key) {
        int group = index.find(head, tail, key);
        rows.select(group, group == GroupIndex.ABSENT ? 0 : index.countAt(group));
        return group;
    }

    private void countIn(int group, long tuples) {
        index.addToCount(group, tuples);
        count += tuples;
    }

    @Override
    public final void remove(int position) {
        throw new IllegalStateException("flat groups cannot forget one tuple");
    }

    @Override
    @OutOfLine
    public final void clear() {

        index.clear();
        rows.clear();
        count = 0;
    }

    @Override
    public final void save(BinaryWriter out) {
        out.writeInt(index.size());
        for (int group = 0; group < index.size(); group++) {
            index.saveKey(group, out);
            out.writeLong(index.countAt(group));
            groupAt(group).saveGroup(out);
        }
    }

    @Override
    public final void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            countIn(index.restoreKey(in), in.readLong());
            rows.restoreGroup(in);
        }
    }
}
