package dev.splc.stdlib.utility.throttle;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.Float64Type;
import dev.splc.stdlib.utility.common.Amounts;

/** The timetable of a Throttle. Turns are counted from an origin, so that neither rounding nor late waking adds up. */
public final class Pacer {
    /** More than a sleeping thread usually oversleeps. */
    private static final long SPIN_NANOS = 2_000_000;

    private final OperatorContext context;
    private final Clock clock;
    private final double nanosPerTurn;
    private final long mostArrears;
    private final long spinNanos;
    private long origin;
    private long turns;

    public Pacer(OperatorContext context, double rate, double period, boolean precise) {
        if (!(rate > 0)) {
            throw Amounts.outOfRange("rate", Float64Type.INSTANCE.describe(rate), "above zero");
        }
        this.context = context;
        this.clock = context.clock();
        this.nanosPerTurn = 1e9 / rate;
        this.mostArrears = Math.max(0, Amounts.nanos("period", period) - Math.round(nanosPerTurn));
        this.spinNanos = precise && !clock.isSimulated() ? SPIN_NANOS : 0;
    }

    /** Waits until the next item may pass, or until shutdown. */
    public void awaitTurn() {
        long now = clock.nanoTime();
        if (turns == 0) {
            origin = now;
        }
        long sinceOrigin = Math.round(turns * nanosPerTurn);
        long due = sinceOrigin > Clock.NEVER - origin ? Clock.NEVER : origin + sinceOrigin;
        if (due > now) {
            waitUntil(due);
        } else if (now - due > mostArrears) {
            origin = now - mostArrears;
            turns = 0;
        }
        turns++;
    }

    public void save(BinaryWriter out) {
        out.writeLong(origin);
        out.writeLong(turns);
    }

    public void restore(BinaryReader in) {
        origin = in.readLong();
        turns = in.readLong();
    }

    private void waitUntil(long due) {
        context.sleepUntil(due - spinNanos);
        while (spinNanos > 0 && clock.nanoTime() < due && !clock.isShutdown()) {
            Thread.onSpinWait();
        }
    }
}
