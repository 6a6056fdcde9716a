package dev.splc.benchmarks.peer;

import java.util.concurrent.atomic.LongAdder;

/** Sums up the matches of the three-step pattern, and times all but the first quarter of the events. */
public final class Rises {
    private static final LongAdder COUNT = new LongAdder();
    private static final LongAdder SUM = new LongAdder();
    private static volatile long start;

    private Rises() {}

    /** The next event; the stopwatch starts when the warm-up is over. */
    public static Tick event(long id, long events) {
        if (id == events / 4) {
            start = System.nanoTime();
        }
        return Tick.numbered(id);
    }

    public static void add(long first, long last) {
        COUNT.increment();
        SUM.add(first * 31 + last);
    }

    /** Prints the nanoseconds up to the given end, and then the count and the checksum. */
    public static void report(long end) {
        System.out.println(end - start);
        System.out.println(COUNT.sum() + " " + SUM.sum());
    }
}
