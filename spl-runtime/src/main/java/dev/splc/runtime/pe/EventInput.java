package dev.splc.runtime.pe;

import java.io.Closeable;

/** The input that {@code --events} names, as the host sees it. Its parser stays out of the jars that have no use for it. */
public interface EventInput extends Closeable {
    /** The time of the first line, in epoch nanoseconds, or else the fallback. It waits for that line. */
    long firstTime(long fallback);
}
