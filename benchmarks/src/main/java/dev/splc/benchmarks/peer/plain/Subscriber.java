package dev.splc.benchmarks.peer.plain;

/** A caller's profile and aggregates, with only the buckets that the twenty triggers need, in UTC. */
final class Subscriber {
    static final long TEN_MINUTES = 600_000;
    static final long HOUR = 6 * TEN_MINUTES;
    static final long DAY = 24 * HOUR;
    /** Rings have eight buckets. */
    static final int RING = 8;

    static final int CALLS_BY_TEN_MINUTES = 0;
    static final int CALLS_BY_DAY = RING;
    static final int SPENT_BY_DAY = 2 * RING;
    static final int DROPS_BY_HOUR = 3 * RING;

    final long number;
    final int plan;
    final int budget;
    final int home;
    final double[] rings = new double[4 * RING];
    double callsEver;
    double secondsEver;
    double spentMonth;
    double longestMonth;
    private long latest;
    private int month;

    Subscriber(long number, int plan, int budget, int home) {
        this.number = number;
        this.plan = plan;
        this.budget = budget;
        this.home = home;
    }

    void count(long millis, int thisMonth, int seconds, int cents, boolean isDropped) {
        add(rings, CALLS_BY_TEN_MINUTES, latest / TEN_MINUTES, millis / TEN_MINUTES, 1);
        add(rings, CALLS_BY_DAY, latest / DAY, millis / DAY, 1);
        add(rings, SPENT_BY_DAY, latest / DAY, millis / DAY, cents);
        add(rings, DROPS_BY_HOUR, latest / HOUR, millis / HOUR, isDropped ? 1 : 0);
        if (month != thisMonth) {
            month = thisMonth;
            spentMonth = 0;
            longestMonth = 0;
        }
        spentMonth += cents;
        longestMonth = Math.max(longestMonth, seconds);
        callsEver++;
        secondsEver += seconds;
        latest = millis;
    }

    static void add(double[] rings, int ring, long newest, long bucket, double value) {
        for (long stale = Math.max(newest, bucket - RING) + 1; stale <= bucket; stale++) {
            rings[ring + ((int) stale & (RING - 1))] = 0;
        }
        rings[ring + ((int) bucket & (RING - 1))] += value;
    }

    /** The last so many buckets, and one more until the current one is half past; 0 for the current one alone. */
    static double sum(double[] rings, int ring, long millis, long size, int last) {
        int buckets = last > 0 && millis % size >= size / 2 ? last : last + 1;
        int newest = (int) (millis / size);
        double sum = 0;
        for (int age = 0; age < buckets; age++) {
            sum += rings[ring + ((newest - age) & (RING - 1))];
        }
        return sum;
    }
}
