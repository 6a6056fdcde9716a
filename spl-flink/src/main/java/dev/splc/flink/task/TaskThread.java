package dev.splc.flink.task;

import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.apache.flink.api.common.operators.MailboxExecutor;
import org.apache.flink.streaming.runtime.tasks.ProcessingTimeService;

/** Lets a PE's threads reach the thread in which Flink calls its operator. Make it in that thread. */
final class TaskThread {
    private static final long NAP_NANOS = 2_000_000;

    private final Thread thread = Thread.currentThread();
    private final MailboxExecutor mailbox;
    private final ProcessingTimeService timers;

    TaskThread(MailboxExecutor mailbox, ProcessingTimeService timers) {
        this.mailbox = mailbox;
        this.timers = timers;
    }

    /** Runs the step between two records. Neither this nor {@link #after} works during a nap, or once the task ends. */
    void soon(Runnable step) {
        try {
            mailbox.execute(step::run, "splc output");
        } catch (RejectedExecutionException taskHasEnded) {
            return;
        }
        wake();
    }

    void after(long millis, Runnable step) {
        try {
            var unused = timers.registerTimer(timers.getCurrentProcessingTime() + millis, time -> step.run());
        } catch (IllegalStateException | RejectedExecutionException taskHasEnded) {
            // Nobody is left to take the output.
        }
    }

    /** Cuts a nap short. */
    void wake() {
        if (!Thread.currentThread().equals(thread)) {
            LockSupport.unpark(thread);
        }
    }

    void nap() throws InterruptedException {
        LockSupport.parkNanos(this, NAP_NANOS);
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
    }
}
