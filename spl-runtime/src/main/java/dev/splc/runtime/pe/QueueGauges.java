package dev.splc.runtime.pe;

import org.jspecify.annotations.Nullable;

/** The measurements of the queue before an input port. Senders keep running, so they are approximate. */
public interface QueueGauges {
    /** How many of these markers are waiting, or for null how many tuples. */
    long queued(@Nullable Punctuation marker);

    /** How many items of any kind have a slot. Unlike {@link #queued}, it does not look at them. */
    long size();

    /** The number of sending threads. */
    int senders();

    long dropped();

    /** How often a sender has waited for room. */
    long enqueueWaits();

    /** The number of items that each sending thread may have waiting. */
    long capacity();

    long peak();

    /** The peak in the current and the last interval of {@link #recentMillis}. */
    long recentPeak();

    long recentMillis();
}
