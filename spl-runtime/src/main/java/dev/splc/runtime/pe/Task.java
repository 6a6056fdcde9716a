package dev.splc.runtime.pe;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import org.jspecify.annotations.Nullable;

/** The activity behind one numbered piece of an operator's code: a thread of the operator's own, or a timer. */
final class Task implements Runnable {
    private final Operator operator;
    private final int number;
    final @Nullable Timer timer;
    volatile @Nullable Thread thread;
    boolean done;
    int holdsWhileBlocking;

    Task(Operator operator, int number, @Nullable Timer timer) {
        this.operator = operator;
        this.number = number;
        this.timer = timer;
    }

    @Override
    public void run() {
        RecoveryHost recovery = operator.element.recoveryHost;
        if (recovery != null && !recovery.admitActivity()) {
            return;
        }
        thread = Thread.currentThread();
        operator.enter();
        try {
            if (timer == null) {
                operator.runTask(number);
                done = !operator.context.isShutdown();
                operator.activityEnded();
                operator.deliverFeedback();
            } else {
                while (timer.awaitFiring()) {
                    operator.runTask(number);
                    operator.deliverFeedback();
                }
            }
        } catch (RuntimeException | Error e) {
            operator.report(e);
        } finally {
            operator.exit();
        }
    }

    void save(BinaryWriter out) {
        out.writeBoolean(done);
        if (timer != null) {
            out.writeLong(timer.remainingNanos());
            out.writeLong(timer.periodNanos());
        }
    }

    void restore(BinaryReader in) {
        done = in.readBoolean();
        if (timer != null) {
            long remaining = in.readLong();
            long period = in.readLong();
            if (period == 0) {
                timer.startOnce(remaining);
            } else {
                timer.startPeriodic(remaining, period);
            }
        }
    }
}
