package dev.splc.vail.engine.rule;

import dev.splc.vail.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The events that together satisfy a part of a triggering condition. */
final class Match {
    /** By the number of the binding that took each; null for the other bindings. */
    final @Nullable Event[] events;

    /** The arrival numbers of the earliest and the latest event. */
    final long first;

    final long last;

    Match(@Nullable Event[] events, long first, long last) {
        this.events = events;
        this.first = first;
        this.last = last;
    }

    static Match empty(int bindings) {
        return new Match(new Event[bindings], 0, 0);
    }

    Match join(Match other) {
        @Nullable Event[] both = events.clone();
        for (int i = 0; i < both.length; i++) {
            if (other.events[i] != null) {
                both[i] = other.events[i];
            }
        }
        return new Match(both, Math.min(first, other.first), Math.max(last, other.last));
    }

    List<@Nullable Object> save() {
        List<@Nullable Object> saved = Values.array(first, last);
        for (Event event : events) {
            saved.add(event == null ? null : event.shared());
        }
        return saved;
    }

    static Match restore(@Nullable Object saved) {
        List<@Nullable Object> parts = Values.asArray(saved, "a saved match");
        @Nullable Event[] events = new Event[parts.size() - 2];
        for (int i = 0; i < events.length; i++) {
            Object event = parts.get(i + 2);
            events[i] = event == null ? null : Event.fromObject(Values.asObject(event, "a saved event"));
        }
        return new Match(
                events,
                Values.asInteger(parts.get(0), "a saved match"),
                Values.asInteger(parts.get(1), "a saved match"));
    }
}
