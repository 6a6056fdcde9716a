package dev.splc.vail.engine.time;

import java.time.Instant;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The alarms of an engine, and its idea of the present. */
public final class Agenda {
    /** The latest moment that can be waited for; later ones never come. */
    private static final Instant END_OF_TIME = Instant.parse("9999-12-31T23:59:59Z");

    final NavigableSet<Alarm> alarms = new TreeSet<>(Agenda::compare);

    private final Supplier<Instant> clock;
    private @Nullable Instant ringing;
    private long lastOrder;

    public Agenda(Supplier<Instant> clock) {
        this.clock = clock;
    }

    private static int compare(Alarm a, Alarm b) {
        int byTime = a.due.compareTo(b.due);
        if (byTime != 0) {
            return byTime;
        }
        return a.isDeadline != b.isDeadline
                ? Boolean.compare(a.isDeadline, b.isDeadline)
                : Long.compare(a.order, b.order);
    }

    /** While an alarm rings it is the alarm's moment, so that what follows does not depend on how late the host is. */
    public Instant now() {
        return ringing != null ? ringing : clock.get();
    }

    public static Instant later(Instant moment, long millis) {
        Instant sum = moment.plusMillis(millis);
        return sum.isAfter(END_OF_TIME) ? END_OF_TIME : sum;
    }

    /** A number above all earlier ones. No two alarms that are set may have the same. */
    public long nextOrder() {
        return ++lastOrder;
    }

    /** Makes the numbers of the alarms that are set, and all later ones, exceed one from a checkpoint. */
    public void renumberAbove(long order) {
        lastOrder = Math.max(lastOrder, order);
        List.copyOf(alarms).forEach(alarm -> alarm.set(alarm.due, nextOrder()));
    }

    public Alarm newAlarm(Runnable action) {
        return new Alarm(this, false, action);
    }

    /** An alarm that lets an event of the very same moment go first, since that event is still in time. */
    public Alarm newDeadline(Runnable action) {
        return new Alarm(this, true, action);
    }

    public @Nullable Instant nextDue() {
        if (alarms.isEmpty()) {
            return null;
        }
        Alarm first = alarms.first();
        return first.isDeadline ? first.due.plusNanos(1) : first.due;
    }

    /** Rings what is due, each alarm through the runner. */
    public void ring(boolean sparesPresentDeadlines, Consumer<Runnable> runner) {
        if (alarms.isEmpty() || ringing != null) {
            return;
        }
        Instant present = clock.get();
        while (!alarms.isEmpty()) {
            Alarm alarm = alarms.first();
            int age = present.compareTo(alarm.due);
            if (age < 0 || (age == 0 && alarm.isDeadline && sparesPresentDeadlines)) {
                return;
            }
            alarm.cancel();
            ringing = alarm.due;
            try {
                runner.accept(alarm.action);
            } finally {
                ringing = null;
            }
        }
    }
}
