package dev.splc.benchmarks.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Subscribers' profiles, and thirty days of their calls across the end of a month. */
public final class CallRecords {
    private static final long FIRST_NUMBER = 5_550_000_000L;
    /** 2026-01-15T00:00:00Z */
    private static final long START_MILLIS = 1_768_435_200_000L;

    private static final long SPAN_MILLIS = 30 * 86_400_000L;
    private static final int CELLS = 1000;
    /** A prime above any number of keys, so that its multiples visit every key, in scattered order. */
    private static final long STRIDE = 2_654_435_761L;

    private CallRecords() {}

    /** Every other call is by the next of all subscribers; the rest are by a random one of the busiest hundredth. */
    public static void write(Path folder, int subscribers, int calls) throws IOException {
        SplittableRandom random = new SplittableRandom(10);
        try (Rows rows = new Rows(folder.resolve("profiles.csv"))) {
            for (int i = 0; i < subscribers; i++) {
                rows.add(FIRST_NUMBER + i)
                        .add(random.nextInt(4))
                        .add(random.nextInt(1000, 30_000))
                        .add(random.nextInt(CELLS))
                        .end();
            }
        }
        try (Rows rows = new Rows(folder.resolve("calls.csv"))) {
            for (long i = 0; i < calls; i++) {
                long turn = i % 2 == 0 ? i / 2 : random.nextInt(1 + subscribers / 100);
                rows.add(START_MILLIS + i * SPAN_MILLIS / calls)
                        .add(FIRST_NUMBER + turn * STRIDE % subscribers)
                        .add(random.nextInt(1800))
                        .add(random.nextInt(500))
                        .add(random.nextInt(CELLS))
                        .add(random.nextInt(10))
                        .end();
            }
        }
    }
}
