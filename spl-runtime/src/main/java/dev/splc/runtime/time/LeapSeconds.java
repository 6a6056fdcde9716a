package dev.splc.runtime.time;

/** Converts between UTC (Unix time) and TAI. Before 1972, when leap seconds began, the offset is taken as 10 s. */
public final class LeapSeconds {
    private static final int OFFSET_IN_1972 = 10;

    /** The Unix time just after each leap second, from 1972-07-01 to 2017-01-01, as IERS Bulletin C announces them. */
    private static final long[] LEAPS = {
        78796800, 94694400, 126230400, 157766400, 189302400, 220924800, 252460800, 283996800, 315532800, 362793600,
        394329600, 425865600, 489024000, 567993600, 631152000, 662688000, 709948800, 741484800, 773020800, 820454400,
        867715200, 915148800, 1136073600, 1230768000, 1341100800, 1435708800, 1483228800
    };

    private LeapSeconds() {}

    public static Timestamp utcToTai(Timestamp utc) {
        int leaps = LEAPS.length;
        while (leaps > 0 && utc.seconds() < LEAPS[leaps - 1]) {
            leaps--;
        }
        return Timestamp.of(utc.seconds() + OFFSET_IN_1972 + leaps, utc.nanos(), utc.machineId());
    }

    /** Unix time has no name for a leap second, so during one 23:59:59 repeats. */
    public static Timestamp taiToUtc(Timestamp tai) {
        int leaps = LEAPS.length;
        while (leaps > 0 && tai.seconds() - OFFSET_IN_1972 - leaps < LEAPS[leaps - 1] - 1) {
            leaps--;
        }
        return Timestamp.of(tai.seconds() - OFFSET_IN_1972 - leaps, tai.nanos(), tai.machineId());
    }
}
