package dev.splc.runtime.pe;

/**
 * Travels between the tuples of a stream to say that later ones should have no earlier event time. It names the output
 * port and the channel that send it, since a receiver goes by the slowest of its streams.
 *
 * @param time epoch nanoseconds; {@link #END} directly before the final marker
 */
public record Watermark(int operator, int port, int channel, long time) {
    public static final long END = Long.MAX_VALUE;
}
