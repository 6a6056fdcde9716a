package dev.splc.vail.engine.rule;

import dev.splc.vail.engine.time.Agenda;
import dev.splc.vail.engine.time.Alarm;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The matches of one operand of a correlation that wait for the other. All wait equally long, so their order of arrival
 * is that of their deadlines; adding, finding by key and removing one take constant time.
 */
final class Waiting implements Stateful {
    private final Agenda agenda;
    private final long windowMillis;
    private final Function<Match, @Nullable Object> keys;
    private final Alarm alarm;

    /** The newest entry of each key. Those whose key cannot be indexed are under null. */
    private final Map<@Nullable Object, Entry> newestByKey = new HashMap<>();

    private @Nullable Entry oldest;
    private @Nullable Entry newest;
    private long size;

    /** A waiting match, linked in order of arrival among all entries and among those of its key. */
    static final class Entry {
        final PackedMatch match;

        /** The match with what has since arrived of the other operand. */
        PackedMatch soFar;

        private final @Nullable Object key;
        private final long deadlineSeconds;
        private final int deadlineNanos;
        private final long order;
        private @Nullable Entry older;
        private @Nullable Entry newer;
        private @Nullable Entry olderOfKey;
        private @Nullable Entry newerOfKey;

        private Entry(Match match, @Nullable Object key, Instant deadline, long order) {
            this.match = new PackedMatch(match);
            this.soFar = this.match;
            this.key = key;
            this.deadlineSeconds = deadline.getEpochSecond();
            this.deadlineNanos = deadline.getNano();
            this.order = order;
        }

        private Instant deadline() {
            return Instant.ofEpochSecond(deadlineSeconds, deadlineNanos);
        }
    }

    Waiting(Agenda agenda, long windowMillis, Function<Match, @Nullable Object> keys, Consumer<Match> onTimeout) {
        this.agenda = agenda;
        this.windowMillis = windowMillis;
        this.keys = keys;
        this.alarm = agenda.newDeadline(() -> {
            Entry expired = Objects.requireNonNull(oldest);
            remove(expired);
            onTimeout.accept(expired.soFar.unpack());
        });
    }

    @Nullable
    Object keyOf(Match match) {
        return keys.apply(match);
    }

    void add(Match match, @Nullable Object key) {
        link(new Entry(match, key, Agenda.later(agenda.now(), windowMillis), agenda.nextOrder()));
    }

    private void link(Entry entry) {
        entry.olderOfKey = newestByKey.put(entry.key, entry);
        if (entry.olderOfKey != null) {
            entry.olderOfKey.newerOfKey = entry;
        }
        entry.older = newest;
        if (newest == null) {
            setOldest(entry);
        } else {
            newest.newer = entry;
        }
        newest = entry;
        size++;
    }

    void remove(Entry entry) {
        if (entry.olderOfKey != null) {
            entry.olderOfKey.newerOfKey = entry.newerOfKey;
        }
        if (entry.newerOfKey != null) {
            entry.newerOfKey.olderOfKey = entry.olderOfKey;
        } else if (entry.olderOfKey != null) {
            newestByKey.put(entry.key, entry.olderOfKey);
        } else {
            newestByKey.remove(entry.key);
        }
        if (entry.newer == null) {
            newest = entry.older;
        } else {
            entry.newer.older = entry.older;
        }
        if (entry.older == null) {
            setOldest(entry.newer);
        } else {
            entry.older.newer = entry.newer;
        }
        // A dead entry in the old generation would otherwise keep its young neighbours alive.
        entry.older = null;
        entry.newer = null;
        entry.olderOfKey = null;
        entry.newerOfKey = null;
        size--;
    }

    private void setOldest(@Nullable Entry entry) {
        oldest = entry;
        if (entry == null) {
            alarm.cancel();
        } else {
            alarm.set(entry.deadline(), entry.order);
        }
    }

    /** The entries that may pair with a match of that key, oldest first; for a null key, all. */
    List<Entry> candidates(@Nullable Object key) {
        List<Entry> found = new ArrayList<>(1);
        if (key == null) {
            for (Entry entry = oldest; entry != null; entry = entry.newer) {
                found.add(entry);
            }
        } else {
            collect(key, found);
            collect(null, found);
            found.sort(Comparator.comparingLong(entry -> entry.order));
        }
        return found;
    }

    private void collect(@Nullable Object key, List<Entry> found) {
        for (Entry entry = newestByKey.get(key); entry != null; entry = entry.olderOfKey) {
            found.add(entry);
        }
    }

    @Override
    public void clear() {
        newestByKey.clear();
        newest = null;
        setOldest(null);
        size = 0;
    }

    @Override
    public long waiting() {
        return size;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public List<@Nullable Object> save() {
        List<@Nullable Object> saved = new ArrayList<>();
        for (Entry entry = oldest; entry != null; entry = entry.newer) {
            Object soFar =
                    entry.soFar == entry.match ? null : entry.soFar.unpack().save();
            saved.add(Values.array(entry.match.unpack().save(), soFar, entry.deadline(), entry.order));
        }
        return saved;
    }

    @Override
    public void restore(List<@Nullable Object> saved) {
        clear();
        for (Object item : saved) {
            List<@Nullable Object> parts = Values.asArray(item, "a saved correlation");
            Match match = Match.restore(parts.get(0));
            Instant deadline = (Instant) Objects.requireNonNull(parts.get(2));
            Entry entry =
                    new Entry(match, keyOf(match), deadline, Values.asInteger(parts.get(3), "a saved correlation"));
            if (parts.get(1) != null) {
                entry.soFar = new PackedMatch(Match.restore(parts.get(1)));
            }
            link(entry);
        }
    }
}
