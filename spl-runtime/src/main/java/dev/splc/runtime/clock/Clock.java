package dev.splc.runtime.clock;

import dev.splc.runtime.PublicApi;
import java.time.ZoneId;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The time of a run and the scheduler of its activities. Only the members marked so are public API; operators wait
 * through their context.
 */
public abstract class Clock {
    /** The deadline of a wait that has none. */
    @PublicApi
    public static final long NEVER = Long.MAX_VALUE;

    /** Fused operators call each other directly, so a stack holds the longest chain besides the program's recursion. */
    private static final long STACK_BYTES = 64L << 20;

    final Object monitor = new Object();
    final Set<Activity> activities = new LinkedHashSet<>();

    /** Null in a run without checkpoints. */
    @Nullable
    Standstill standstill;

    private long started;
    private volatile boolean ranOutOfWork;
    private int busy;
    private boolean finished;
    private volatile boolean shutdown;

    Clock() {}

    /** Seconds as nanoseconds, saturating; NaN and negative values give zero. */
    @PublicApi
    public static long nanos(double seconds) {
        return Math.max(0, Math.round(seconds * 1e9));
    }

    /** Nanoseconds on a scale that never steps back and that agrees with {@link #epochNanos} when the run starts. */
    @PublicApi
    public abstract long nanoTime();

    /** The time of day, in nanoseconds since 1970. */
    @PublicApi
    public abstract long epochNanos();

    @PublicApi
    public abstract ZoneId zone();

    @PublicApi
    public abstract boolean isSimulated();

    /** The {@link #nanoTime} after a delay, or {@link #NEVER} if that is out of range. */
    @PublicApi
    public final long after(long delayNanos) {
        return later(nanoTime(), delayNanos);
    }

    static long later(long time, long delayNanos) {
        long sum = time + Math.max(0, delayNanos);
        return sum < time ? NEVER : sum;
    }

    public abstract ClockLock newLock();

    /** Starts an activity. Of those due at one instant of simulated time, the lowest order runs first. */
    public final void start(String name, int order, Runnable body) {
        synchronized (monitor) {
            Activity activity = new Activity(this, name, order, started++, STACK_BYTES, body);
            activity.start();
            activities.add(activity);
            busy++;
            resume(activity);
        }
    }

    /** Waits, keeping any locks; false if shutdown came first. */
    public final boolean sleepUntil(long deadline) {
        // To sleep for ever in real time is to wait for shutdown, which must not pass for a deadlock.
        pause(expectSignal(), isSimulated() ? deadline : Math.min(deadline, NEVER - 1), Activity.Wait.EVENT);
        return !shutdown;
    }

    /** As {@link #sleepUntil}, for an activity that is between two tuples and holds no lock. */
    public final boolean restUntil(long deadline) {
        long end = isSimulated() ? deadline : Math.min(deadline, NEVER - 1);
        pause(expectSignal(), end, Activity.Wait.EVENT, Activity.Manner.AT_REST);
        return !shutdown;
    }

    /**
     * Makes the calling activity the one that drives simulated time: it runs after all others that are due at the same
     * instant, and time stands still while it waits for the outside world.
     */
    public final void letCallerDriveTime() {
        Activity self = Objects.requireNonNull(current());
        synchronized (monitor) {
            self.drivesTime = true;
        }
    }

    /** Says that the caller is between two tuples and holds no lock, for the length of a blocking call. */
    public final void beginRest() {
        Activity self = current();
        if (standstill != null && self != null) {
            synchronized (monitor) {
                self.restsOutside = true;
                standstill.noteChange();
            }
        }
    }

    /** Waits while a checkpoint is taken. */
    public final void endRest() {
        Activity self = current();
        if (standstill != null && self != null) {
            synchronized (monitor) {
                self.restsOutside = false;
            }
            standstill.awaitThaw(self);
        }
    }

    /** Unwinds the calling activity if it works for something that is being restarted. */
    public final void throwIfCancelled() {
        Activity self = current();
        if (self != null) {
            self.throwIfCancelled();
        }
    }

    /** Whether the run ended because all its work was done, before anyone asked for shutdown. */
    public final boolean ranOutOfWork() {
        return ranOutOfWork;
    }

    /** Waits without keeping the run alive; false if the run ended first. */
    public final boolean idleUntil(long deadline) {
        pause(expectSignal(), deadline, Activity.Wait.WORK);
        return !isFinished();
    }

    /** Announces a wait for the outside world, until {@link #endBlocking}. */
    public abstract void beginBlocking();

    public abstract void endBlocking();

    public final boolean isShutdown() {
        return shutdown;
    }

    /** Ends every wait for a time or a signal, now and later. Any thread may call it. */
    public final void requestShutdown() {
        synchronized (monitor) {
            shutdown = true;
            wakeAll(Activity.Wait.EVENT);
        }
    }

    /** Waits for at most so much real time; true once every activity has ended. */
    @SuppressWarnings("WaitNotInLoop") // The caller polls.
    public boolean awaitEnd(long millis) throws InterruptedException {
        synchronized (monitor) {
            if (!activities.isEmpty()) {
                monitor.wait(millis);
            }
            return activities.isEmpty();
        }
    }

    /** The names of the activities that have work left. */
    public final Set<String> unfinished() {
        Set<String> names = new LinkedHashSet<>();
        synchronized (monitor) {
            for (Activity activity : activities) {
                if (activity.waiting != Activity.Wait.WORK) {
                    names.add(activity.getName());
                }
            }
        }
        return names;
    }

    /** Whether it is certain that no activity will ever run again, though some have work left. */
    public abstract boolean isDeadlocked();

    /** Ends the waits for work, which otherwise last until nothing is busy. */
    public final void finish() {
        synchronized (monitor) {
            finished = true;
            requestShutdown();
            wakeAll(Activity.Wait.WORK);
        }
    }

    final boolean isFinished() {
        synchronized (monitor) {
            return finished;
        }
    }

    /** The calling activity; null for any other thread, such as the one that closes the operators. */
    final @Nullable Activity current() {
        return Thread.currentThread() instanceof Activity activity && activity.clock == this ? activity : null;
    }

    /** Returns the calling activity, with any earlier signal forgotten. */
    final @Nullable Activity expectSignal() {
        Activity self = current();
        if (self != null) {
            self.signalled = false;
        }
        return self;
    }

    final void pause(@Nullable Activity self, long deadline, Activity.Wait kind) {
        pause(self, deadline, kind, Activity.Manner.BUSY);
    }

    final void pause(@Nullable Activity self, long deadline, Activity.Wait kind, Activity.Manner manner) {
        if (self == null) {
            return;
        }
        Standstill watching = kind == Activity.Wait.LOCK ? null : standstill;
        beforeWait();
        synchronized (monitor) {
            if ((watching != null && watching.forestalls(self, manner))
                    || self.signalled
                    || (kind == Activity.Wait.EVENT && shutdown)
                    || (kind == Activity.Wait.WORK && finished)) {
                return;
            }
            self.waiting = kind;
            self.manner = manner;
            self.deadline = deadline;
            schedule(self, deadline);
            if (watching != null) {
                watching.noteChange();
            }
            if (kind == Activity.Wait.WORK) {
                oneLessBusy();
            }
            leave(self);
        }
        awaitTurn(self, deadline);
        if (watching != null) {
            watching.awaitThaw(self);
            self.throwIfCancelled();
        }
    }

    final void signal(Activity activity) {
        synchronized (monitor) {
            activity.signalled = true;
            if (endWait(activity)) {
                resume(activity);
            }
        }
    }

    /** False if the activity was not waiting. The caller holds the monitor. */
    final boolean endWait(Activity activity) {
        Activity.Wait kind = activity.waiting;
        if (kind == Activity.Wait.WORK) {
            busy++;
        }
        activity.waiting = null;
        return kind != null;
    }

    final void ended(Activity activity) {
        synchronized (monitor) {
            activities.remove(activity);
            if (standstill != null) {
                standstill.noteEnd(activity);
            }
            oneLessBusy();
            leave(activity);
            if (activities.isEmpty()) {
                monitor.notifyAll();
            }
        }
    }

    private void oneLessBusy() {
        if (--busy == 0 && !finished) {
            ranOutOfWork = !shutdown;
            finish();
        }
    }

    private void wakeAll(Activity.Wait kind) {
        for (Activity activity : activities) {
            if (activity.waiting == kind) {
                signal(activity);
            }
        }
    }

    void beforeWait() {}

    /** Notes when a waiting activity is due. The monitor is held, as for {@link #leave} and {@link #resume}. */
    void schedule(Activity activity, long deadline) {}

    /** The activity stops running. */
    void leave(Activity activity) {}

    /** The activity may run again. */
    abstract void resume(Activity activity);

    /** Blocks the calling activity until it may run. */
    abstract void awaitTurn(Activity self, long deadline);
}
