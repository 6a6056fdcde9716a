package dev.splc.eventscript.runtime;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.time.Timestamp;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running script: its instances, their timers and their snapshots. The generated subclass has the actions, and a method
 * for each input event that classifies it, finds its instance and makes the move.
 */
public abstract class Machine {
    public static final String ERRORS_METRIC = "nErrors";
    public static final String GROUPS_METRIC = "nCurrentGroups";
    public static final String EXPIRED_METRIC = "nExpiredGroups";

    private static final int FORMAT_VERSION = 1;
    private static final int WARNINGS_SHOWN = 10;
    private static final int EXPECTED_EVENTS_SHOWN = 8;

    /** So many time events of one instance without time passing are taken for an endless loop. */
    private static final int STANDSTILL_LIMIT = 10_000;

    protected final Groups groups = new Groups();
    protected final OperatorContext context;

    private final Outline outline;
    private final Automaton automaton;
    private final Agenda agenda = new Agenda();
    private final Metric errors;
    private final Metric currentGroups;
    private final Metric expiredGroups;
    private @Nullable Timer timer;
    private long timerDue = Clock.NEVER;
    private long idleNanos = Clock.NEVER;
    private long started;
    private long errorsWithoutPort;

    /** The time of the event that is being handled, if the machine {@link #isTimed}. */
    private long now;

    /**
     * What the machine needs to know of its script.
     *
     * @param symbols the names of the events that markers match
     */
    public record Outline(String file, boolean isGrouped, boolean hasTimeMarkers, List<String> symbols) {}

    protected Machine(OperatorContext context, Outline outline, Automaton automaton) {
        this.context = context;
        this.outline = outline;
        this.automaton = automaton;
        errors = context.metrics().counter(ERRORS_METRIC);
        currentGroups = context.metrics().gauge(GROUPS_METRIC);
        expiredGroups = context.metrics().counter(EXPIRED_METRIC);
    }

    protected abstract Instance newInstance();

    protected abstract void perform(Instance instance, int effect);

    /** When a time marker is next due: later than {@code after}, or an {@code elapse} from the previous event. */
    protected abstract long dueTime(Instance instance, int marker, long previousEvent, long after);

    /** Emits {@code $error}. Without a port for it, the first few become warnings. */
    protected void emitError(String message) {
        if (++errorsWithoutPort <= WARNINGS_SHOWN) {
            context.warn(message);
        }
    }

    /** Gives the machine a timer, which must call {@link #onTimer}. A script without groups then starts by itself. */
    public final void useTimer(Timer operatorTimer) {
        timer = operatorTimer;
        if (!outline.isGrouped()) {
            operatorTimer.startOnce(0);
        }
    }

    public final void expireAfter(double idleSeconds) {
        if (!(idleSeconds > 0)) {
            throw new SplException("the idle time-out must be above 0 seconds, but is " + idleSeconds);
        }
        idleNanos = Clock.nanos(idleSeconds);
    }

    /** As {@link #expireAfter}, for the text of a run flag that may be absent. */
    public final void expireIfAsked(@Nullable String idleSeconds) {
        if (idleSeconds != null) {
            expireAfter(Double.parseDouble(idleSeconds));
        }
    }

    public final void onTimer() {
        timerDue = Clock.NEVER;
        catchUp();
    }

    /** Does all that is due by now. It precedes an input event, so that time wins a tie. */
    public final void catchUp() {
        long present = context.clock().epochNanos();
        if (started == 0 && !outline.isGrouped()) {
            now = present;
            start(newInstance());
        }
        Timing previous = null;
        int standstill = 0;
        while (agenda.firstWake() <= present) {
            long wake = agenda.firstWake();
            Timing timing = agenda.removeFirst();
            if (timing.due == wake) {
                standstill = timing.equals(previous) && now == wake ? standstill + 1 : 0;
                previous = timing;
                now = wake;
                if (standstill < STANDSTILL_LIMIT) {
                    fire(timing);
                } else {
                    timing.clearDue();
                    fail(outline.file(), "an `elapse` of no length repeats without end" + in(timing.instance));
                }
            } else if (timing.expiry == wake) {
                groups.remove(timing.instance);
                currentGroups.set(currentGroups.get() - 1);
                expiredGroups.increment();
                continue;
            }
            agenda.enter(timing);
        }
        now = present;
        setTimer();
    }

    public final void close() {
        if (errorsWithoutPort > WARNINGS_SHOWN) {
            context.warn(outline.file() + " raised " + errorsWithoutPort + " errors, of which the first "
                    + WARNINGS_SHOWN + " are shown; an output port named `Errors` would get them all");
        }
    }

    /** Emits {@code $error} for a problem at a place in the script. */
    public final void fail(String place, String problem) {
        errors.increment();
        emitError(place + ": " + problem);
    }

    /** The time of the event that is being handled. */
    public final Timestamp now() {
        return Timestamp.ofEpochNanos(isTimed() ? now : context.clock().epochNanos());
    }

    public final ZoneId zone() {
        return context.zone();
    }

    /** The one instance of a script without groups. */
    protected final Instance only() {
        Instance only = groups.oldest();
        if (only == null) {
            only = newInstance();
            start(only);
        }
        return only;
    }

    /** Adds an instance, whose key and hash are set, and runs the actions that precede the first event. */
    protected final void start(Instance instance) {
        add(instance);
        currentGroups.increment();
        performAll(instance, automaton.start(instance));
        moved(instance);
    }

    /** Notes an event with the instance's own key, which puts off its expiry. */
    protected final void touch(Instance instance) {
        Timing timing = instance.timing;
        if (timing != null) {
            timing.expiry = Times.later(now, idleNanos);
            agenda.enter(timing);
            setTimer();
        }
    }

    protected final boolean isActive(Instance instance) {
        return !automaton.isFinished(instance);
    }

    /** Makes a move for which there is no generated switch. */
    protected final void step(Instance instance, int symbol) {
        int[] effects = automaton.onEvent(instance, symbol);
        if (effects == null) {
            unexpected(instance, symbol);
        } else {
            performAll(instance, effects);
            moved(instance);
        }
    }

    /** Follows the actions of a move. */
    protected final void moved(Instance instance) {
        Timing timing = instance.timing;
        if (timing != null) {
            timing.previousEvent = now;
            plan(timing, false);
            setTimer();
        }
    }

    protected final void unexpected(Instance instance, int symbol) {
        List<String> expected = new ArrayList<>();
        for (int each = 0; each < outline.symbols().size() && expected.size() <= EXPECTED_EVENTS_SHOWN; each++) {
            if (automaton.expects(instance, each)) {
                expected.add(
                        expected.size() < EXPECTED_EVENTS_SHOWN
                                ? outline.symbols().get(each)
                                : "others");
            }
        }
        if (automaton.timeMarkers(instance).length > 0) {
            expected.add("a time");
        }
        String instead =
                expected.isEmpty() ? "no more events are expected" : "expected " + String.join(" or ", expected);
        fail(outline.file(), "unexpected event " + outline.symbols().get(symbol) + in(instance) + "; " + instead);
    }

    public final void save(BinaryWriter out) {
        out.writeInt(FORMAT_VERSION);

        out.writeSize(groups.size());
        for (Instance each = groups.oldest(); each != null; each = each.younger) {
            each.writeFields(out);
            automaton.write(each, out);
            out.writeBoolean(each.timing != null);
            if (each.timing != null) {
                each.timing.write(out);
            }
        }
    }

    public final void restore(BinaryReader in) {
        int version = in.readInt();
        if (version != FORMAT_VERSION) {
            throw new SplException("the saved state of " + outline.file() + " has format " + version
                    + ", and this version of splc reads format " + FORMAT_VERSION);
        }

        for (int left = in.readSize(); left > 0; left--) {
            Instance instance = newInstance();
            instance.readFields(in);
            automaton.read(instance, in);
            add(instance);
            if (in.readBoolean()) {
                // The state may come from a run that expired groups, though this one does not.
                Timing timing = instance.timing != null ? instance.timing : new Timing(instance, started);
                timing.read(in);
                timing.expiry = idleNanos == Clock.NEVER ? Clock.NEVER : timing.expiry;
                agenda.enter(timing);
            }
        }
        if (timer != null) {
            timer.startOnce(0);
        }
    }

    private boolean isTimed() {
        return outline.hasTimeMarkers() || idleNanos != Clock.NEVER;
    }

    private void add(Instance instance) {
        if (isTimed()) {
            instance.timing = new Timing(instance, started);
        }
        started++;
        groups.add(instance);
    }

    private void fire(Timing timing) {
        int[] effects = automaton.onTime(timing.instance, timing.dueMarkers());
        if (effects != null) {
            performAll(timing.instance, effects);
            timing.previousEvent = now;
        }
        // Only one side of `&` or `-` may have been waiting for it; then it is no event, and the later markers count.
        plan(timing, effects == null);
    }

    private void plan(Timing timing, boolean onlyLater) {
        timing.clearDue();
        for (int marker : automaton.timeMarkers(timing.instance)) {
            long due = dueTime(timing.instance, marker, timing.previousEvent, now);
            if (!onlyLater || due > now) {
                timing.offer(marker, due);
            }
        }
        agenda.enter(timing);
    }

    private void setTimer() {
        long wake = agenda.firstWake();
        if (wake < timerDue && timer != null) {
            timerDue = wake;
            timer.startOnce(Math.max(0, wake - context.clock().epochNanos()));
        }
    }

    private void performAll(Instance instance, int[] effects) {
        for (int effect : effects) {
            perform(instance, effect);
        }
    }

    private String in(Instance instance) {
        return outline.isGrouped() ? " in group " + instance.keyText() : "";
    }
}
