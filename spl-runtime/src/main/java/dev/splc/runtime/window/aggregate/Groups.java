package dev.splc.runtime.window.aggregate;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.window.Contents;
import dev.splc.runtime.window.KeyTable;
import dev.splc.runtime.window.Layout;
import dev.splc.runtime.window.Ring;
import dev.splc.runtime.window.Rows;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Contents that are divided by a key. Groups are in the order of the oldest tuples that they still have. */
public abstract class Groups<T, G extends Contents<T>> implements Contents<T> {
    /** The tuples with one key. */
    public static final class Group<G> extends KeyTable.Entry<Group<G>> implements Comparable<Group<G>> {
        private final G contents;
        private long count;

        /** The serial numbers of its tuples, if they leave one by one. */
        private @Nullable Rows arrivals;

        private int savedIndex;

        Group(G contents) {
            this.contents = contents;
        }

        public G contents() {
            return contents;
        }

        public long count() {
            return count;
        }

        @Override
        public int compareTo(Group<G> other) {
            return Long.compare(oldest(), other.oldest());
        }

        private long oldest() {
            return arrivals == null ? 0 : arrivals.number(arrivals.rowAt(0));
        }
    }

    private final KeyTable<Group<G>> table;

    /** The group of each tuple, if they leave one by one. */
    private final @Nullable Ring<Group<G>> queue;

    private final List<Group<G>> ordered = new ArrayList<>();
    private long count;
    private long serial;

    /** The groups from before the last {@link #clear}, still linked, for the next ones to reuse. */
    private @Nullable Group<G> spare;

    protected Groups(ValueType<?> keyType, boolean sliding) {
        table = new KeyTable<>(keyType);
        queue = sliding ? new Ring<>() : null;
    }

    /** A borrowed key. */
    protected abstract Object key(T tuple);

    protected abstract G newGroup();

    public final int groupCount() {
        return table.size();
    }

    /** The number of tuples in all groups. */
    public final long count() {
        return count;
    }

    /** The contents under a key that is present. */
    public final G get(Object key) {
        return Objects.requireNonNull(table.find(key)).contents;
    }

    /** The groups, in a list that is valid until they change. */
    final List<Group<G>> inOrder() {
        if (ordered.isEmpty()) {
            for (Group<G> group = table.first(); group != null; group = group.next()) {
                ordered.add(group);
            }
            if (queue != null) {
                ordered.sort(null);
            }
        }
        return ordered;
    }

    /** The contents of a group by its place in the order. */
    public final G groupAt(int index) {
        return inOrder().get(index).contents;
    }

    /** Fills a list with the sizes of the groups. */
    public final IntList counts(IntList empty) {
        for (Group<G> group : inOrder()) {
            empty.addInt(Summary.int32(group.count));
        }
        return empty;
    }

    @Override
    public final void add(T tuple) {
        addUnder(key(tuple), tuple);
    }

    /** Adds a tuple whose key the caller has worked out. */
    public final void addUnder(Object key, T tuple) {
        Group<G> group = table.find(key);
        if (group == null) {
            group = emptyGroup();
            group.contents.add(tuple);
            table.add(key, group);
            ordered.clear();
        } else {
            group.contents.add(tuple);
        }
        group.count++;
        count++;
        enqueue(group);
    }

    private Group<G> emptyGroup() {
        Group<G> group = spare;
        if (group == null) {
            return new Group<>(newGroup());
        }
        spare = group.next();
        group.contents.clear();
        group.count = 0;
        return group;
    }

    private void enqueue(Group<G> group) {
        if (queue != null) {
            queue.add(group);
            if (group.arrivals == null) {
                group.arrivals = new Rows(Layout.ONE_NUMBER);
            }
            group.arrivals.setNumber(group.arrivals.append(), serial++);
        }
    }

    @Override
    public final void remove(int position) {
        Ring<Group<G>> tuples = Objects.requireNonNull(queue);
        Group<G> group = tuples.remove(position);
        count--;
        ordered.clear();
        if (--group.count == 0) {
            table.remove(group);
            return;
        }
        int olderInGroup = 0;
        for (int i = 0; i < position; i++) {
            if (tuples.get(i) == group) {
                olderInGroup++;
            }
        }
        Objects.requireNonNull(group.arrivals).delete(olderInGroup);
        group.contents.remove(olderInGroup);
    }

    @Override
    public final void clear() {
        spare = queue == null ? table.first() : null;
        table.clear();
        ordered.clear();
        count = 0;
        if (queue != null) {
            queue.clear();
        }
    }

    @Override
    public final void save(BinaryWriter out) {
        out.writeInt(table.size());
        int index = 0;
        for (Group<G> group = table.first(); group != null; group = group.next()) {
            group.savedIndex = index++;
            table.saveKey(group.key(), out);
            out.writeLong(group.count);
            group.contents.save(out);
        }
        for (int i = 0; queue != null && i < queue.size(); i++) {
            out.writeInt(queue.get(i).savedIndex);
        }
    }

    @Override
    public final void restore(BinaryReader in) {
        List<Group<G>> saved = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Group<G> group = new Group<>(newGroup());
            table.add(table.restoreKey(in), group);
            group.count = in.readLong();
            group.contents.restore(in);
            count += group.count;
            saved.add(group);
        }
        for (long i = 0; queue != null && i < count; i++) {
            enqueue(saved.get(in.readInt()));
        }
    }
}
