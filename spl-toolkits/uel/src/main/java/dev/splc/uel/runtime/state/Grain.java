package dev.splc.uel.runtime.state;

/** The size of a bucket. */
public enum Grain {
    TEN_MINUTES(600),
    HOUR(3600),
    DAY(86_400),
    MONTH(31 * 86_400),
    YEAR(366 * 86_400),
    /** One bucket that never ends. */
    ALL_TIME(Integer.MAX_VALUE);

    /** The longest that one lasts, changes of the zone's offset aside. */
    final long seconds;

    Grain(long seconds) {
        this.seconds = seconds;
    }
}
