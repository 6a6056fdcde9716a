package dev.splc.benchmarks.peer.flink;

import java.util.concurrent.atomic.LongAccumulator;

/** Runs from the opening of the first input to the last flush of a sink, which leaves out the cluster's start and end. */
final class Stopwatch {
    private static final LongAccumulator FIRST_READ = new LongAccumulator(Math::min, Long.MAX_VALUE);
    private static final LongAccumulator LAST_WRITE = new LongAccumulator(Math::max, Long.MIN_VALUE);

    private Stopwatch() {}

    static void inputOpened() {
        FIRST_READ.accumulate(System.nanoTime());
    }

    static void outputFlushed() {
        LAST_WRITE.accumulate(System.nanoTime());
    }

    static long nanos() {
        return LAST_WRITE.get() - FIRST_READ.get();
    }
}
