package dev.splc.benchmarks.peer.plain;

/** The work and the report of {@code average.es} in {@code Single.spl}. Argument: the number of rounds. */
public final class SlidingAverage {
    private final double[] recent = new double[10];
    private int next;
    private int seen;
    private double total;

    private SlidingAverage() {}

    public static void main(String[] arguments) {
        SlidingAverage average = new SlidingAverage();
        for (int round = Integer.parseInt(arguments[0]); round > 0; round--) {
            long start = System.nanoTime();
            for (int i = 0; i < 1_000_000; i++) {
                average.add(i % 100);
            }
            System.out.println(System.nanoTime() - start);
        }
        System.out.println("sum " + (long) average.total);
    }

    private void add(double sample) {
        recent[next] = sample;
        next = next == recent.length - 1 ? 0 : next + 1;
        seen = Math.min(seen + 1, recent.length);
        double sum = 0;
        for (double each : recent) {
            sum += each;
        }
        total += sum / seen;
    }
}
