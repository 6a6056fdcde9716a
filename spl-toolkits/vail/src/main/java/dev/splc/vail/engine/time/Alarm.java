package dev.splc.vail.engine.time;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A moment, which can be moved, at which something is to happen. */
public final class Alarm {
    final Runnable action;
    final boolean isDeadline;
    Instant due = Instant.EPOCH;
    long order;

    private final Agenda agenda;
    private boolean isSet;

    Alarm(Agenda agenda, boolean isDeadline, Runnable action) {
        this.agenda = agenda;
        this.isDeadline = isDeadline;
        this.action = action;
    }

    /** Of alarms for the same moment, that with the lower order rings first. */
    public void set(Instant moment, long order) {
        cancel();
        this.due = moment;
        this.order = order;
        isSet = true;
        agenda.alarms.add(this);
    }

    public void cancel() {
        if (isSet) {
            agenda.alarms.remove(this);
            isSet = false;
        }
    }

    public long order() {
        return order;
    }

    public @Nullable Instant due() {
        return isSet ? due : null;
    }
}
