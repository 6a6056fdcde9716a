package dev.splc.runtime.clock;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings a run to rest, and stops groups of its activities. One activity, the watcher, directs it.
 *
 * <p>An activity is at rest if it has no work, or waits between two tuples. During a <em>drain</em> the sources park.
 * The last activity to come to rest freezes the run: whoever wakes then is held until {@link #release}.
 */
public final class Standstill {
    private final Clock clock;
    private volatile boolean draining;
    private volatile boolean frozen;
    private @Nullable Activity watcher;
    private boolean awaitsRest;
    private boolean alerted;

    /** Attaches to a clock that has no activity yet. */
    public Standstill(Clock clock) {
        this.clock = clock;
        clock.standstill = this;
    }

    public boolean isDraining() {
        return draining;
    }

    /** Any activity may begin a drain. */
    public void beginDrain() {
        synchronized (clock.monitor) {
            if (!draining) {
                draining = true;
                wake(Activity.Manner.UNTIL_DRAIN);
                alert();
            }
        }
    }

    /** Ends the drain and the freeze. */
    public void release() {
        synchronized (clock.monitor) {
            draining = false;
            frozen = false;
            wake(Activity.Manner.PARKED);
            clock.monitor.notifyAll();
        }
    }

    /** For a source between two tuples, which holds no lock: waits until the drain is over. */
    public void park() {
        clock.pause(clock.expectSignal(), Clock.NEVER, Activity.Wait.EVENT, Activity.Manner.PARKED);
    }

    /** Sleeps, but no longer than until a drain begins. */
    public void sleepUnlessDraining(long deadline) {
        long finite = Math.min(deadline, Clock.NEVER - 1);
        clock.pause(clock.expectSignal(), finite, Activity.Wait.EVENT, Activity.Manner.UNTIL_DRAIN);
    }

    /** Ends the watcher's present or next wait. */
    public void alert() {
        synchronized (clock.monitor) {
            alerted = true;
            if (watcher != null) {
                interrupt(watcher);
            }
        }
    }

    /** For the watcher: waits for an alert or the deadline, without keeping the run alive. */
    public void idleUntil(long deadline) {
        watch(deadline, Activity.Wait.WORK);
    }

    /** For the watcher: waits for an alert, the deadline or shutdown. */
    public void awaitAlert(long deadline) {
        watch(Math.min(deadline, Clock.NEVER - 1), Activity.Wait.EVENT);
    }

    /** For the watcher: as {@link #awaitAlert}, but also until the run is frozen, and then true. */
    public boolean awaitRest(long deadline) {
        synchronized (clock.monitor) {
            watcher = clock.current();
            awaitsRest = true;
            noteChange();
        }
        awaitAlert(deadline);
        synchronized (clock.monitor) {
            awaitsRest = false;
            return frozen;
        }
    }

    /** Whether all who are not at rest wait for one another, or for a parked source. */
    public boolean isStuck() {
        synchronized (clock.monitor) {
            for (Activity activity : restless()) {
                if (activity.waiting == null || activity.deadline != Clock.NEVER) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The names of the activities that are not at rest; with a group, only of its members. */
    public Set<String> restlessNames(@Nullable ActivityGroup group) {
        Set<String> names = new LinkedHashSet<>();
        synchronized (clock.monitor) {
            for (Activity activity : restless()) {
                if (group == null || group.equals(activity.group)) {
                    names.add(activity.getName());
                }
            }
        }
        return names;
    }

    /** Makes the calling activity a member; false, and no member, if the group is cancelled. */
    public boolean join(ActivityGroup group) {
        // Written before the flag is read, as cancel does the reverse, so one of the two sees the other.
        Objects.requireNonNull(clock.current()).group = group;
        if (group.cancelled) {
            leave(group);
            return false;
        }
        return true;
    }

    public void leave(ActivityGroup group) {
        Objects.requireNonNull(clock.current()).group = null;
        if (group.cancelled) {
            alert();
        }
    }

    /** Has each member throw {@link ActivityGroup.Cancelled} from its present or next wait. */
    public void cancel(ActivityGroup group) {
        synchronized (clock.monitor) {
            group.cancelled = true;
            for (Activity activity : clock.activities) {
                if (group.equals(activity.group)) {
                    interrupt(activity);
                }
            }
            alert();
        }
    }

    public boolean hasMembers(ActivityGroup group) {
        synchronized (clock.monitor) {
            for (Activity activity : clock.activities) {
                if (group.equals(activity.group)) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Whether a wait that is about to begin has lost its purpose. The monitor is held. */
    boolean forestalls(Activity self, Activity.Manner manner) {
        self.throwIfCancelled();
        return manner == (draining ? Activity.Manner.UNTIL_DRAIN : Activity.Manner.PARKED);
    }

    /** The monitor is held. */
    void noteEnd(Activity activity) {
        ActivityGroup group = activity.group;
        if (group != null && group.cancelled) {
            alert();
        }
        noteChange();
    }

    /** An activity may have come to rest. The monitor is held. */
    void noteChange() {
        if (!awaitsRest || frozen) {
            return;
        }
        for (Activity activity : clock.activities) {
            if (!activity.equals(watcher) && !activity.isAtRest()) {
                return;
            }
        }
        frozen = true;
        alert();
    }

    /** Holds an activity that has woken while the run is frozen. On the simulated clock the baton does that. */
    void awaitThaw(Activity self) {
        if (!frozen || clock.isSimulated()) {
            return;
        }
        synchronized (clock.monitor) {
            while (frozen && !self.equals(watcher)) {
                try {
                    clock.monitor.wait();
                } catch (InterruptedException e) {
                    throw new IllegalStateException("an activity was interrupted", e);
                }
            }
        }
    }

    private void watch(long deadline, Activity.Wait kind) {
        Activity self = clock.expectSignal();
        boolean mustWait;
        synchronized (clock.monitor) {
            watcher = self;
            mustWait = !alerted;
        }
        if (mustWait) {
            clock.pause(self, deadline, kind);
        }
        synchronized (clock.monitor) {
            alerted = false;
        }
    }

    private List<Activity> restless() {
        List<Activity> found = new ArrayList<>();
        for (Activity activity : clock.activities) {
            if (!activity.equals(watcher) && !activity.isAtRest()) {
                found.add(activity);
            }
        }
        return found;
    }

    private void wake(Activity.Manner manner) {
        for (Activity activity : clock.activities) {
            if (activity.waiting != null && activity.manner == manner) {
                clock.signal(activity);
            }
        }
    }

    private void interrupt(Activity activity) {
        if (activity.waiting != Activity.Wait.LOCK) {
            clock.signal(activity);
        }
    }
}
