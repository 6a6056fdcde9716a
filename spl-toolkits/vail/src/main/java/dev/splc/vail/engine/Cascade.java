package dev.splc.vail.engine;

import dev.splc.vail.value.VailError;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The work that follows from one outside event, timer or request: the events that it causes, those that they cause,
 * and so on. They run in the order in which they arose, each after the code that caused it has ended.
 */
final class Cascade {
    /** How long a chain of events, each caused by the one before, may be. */
    static final int MAX_GENERATIONS = 1000;

    /** How many events may follow in all. The first two generations are not counted, to allow for bulk operations. */
    static final int MAX_EVENTS = 100_000;

    private static final int FREE_GENERATIONS = 2;

    private final Queue<Step> steps = new ArrayDeque<>();
    private int generation;
    private int events;
    private boolean handlesError;
    private boolean isRunning;
    private boolean hasOverflowed;

    private record Step(Runnable work, int generation, boolean handlesError) {}

    /** Queues work, or throws if the cascade has met a limit. */
    void add(String subject, Runnable work) {
        if (generation >= MAX_GENERATIONS) {
            throw limit(subject, "a chain of " + MAX_GENERATIONS + " events that each cause the next");
        } else if (generation >= FREE_GENERATIONS && ++events > MAX_EVENTS) {
            hasOverflowed = true;
            throw limit(subject, MAX_EVENTS + " events that follow from one");
        }
        steps.add(new Step(work, generation + 1, handlesError));
    }

    private static VailError limit(String subject, String limit) {
        return new VailError(Faults.ENDLESS, subject + " exceeds the cascade limit: " + limit);
    }

    /** Queues the report of an error, unless the error follows from such a report. It starts a chain of its own. */
    void addErrorReport(Runnable work) {
        if (!handlesError) {
            steps.add(new Step(work, 0, true));
        }
    }

    /** Whether the cascade has too many events, so that each of the waiting ones may meet the limit as well. */
    boolean hasOverflowed() {
        return hasOverflowed;
    }

    /** Runs the work and then all that follows from it. Inside a cascade, what follows joins that one. */
    <T extends @Nullable Object> T run(Supplier<T> work) {
        if (isRunning) {
            return work.get();
        }
        isRunning = true;
        try {
            T result = work.get();
            drain();
            return result;
        } catch (VailError e) {
            drain();
            throw e;
        } finally {
            steps.clear();
            isRunning = false;
            handlesError = false;
            hasOverflowed = false;
            generation = 0;
            events = 0;
        }
    }

    boolean isRunning() {
        return isRunning;
    }

    /** Runs what waits, for work that has more to do afterwards. */
    void drain() {
        for (Step step = steps.poll(); step != null; step = steps.poll()) {
            generation = step.generation();
            handlesError = step.handlesError();
            step.work().run();
        }
    }
}
