package dev.splc.runtime.pe;

/**
 * How a stream is spread over the channels of a region that it enters.
 *
 * @param key for {@link Kind#BY_KEY}, the number by which the sending operator knows the hash function
 */
public record Split(int region, Kind kind, int key) {
    /** Which channels get a tuple. All get every marker and watermark. */
    public enum Kind {
        ROUND_ROBIN,
        BY_KEY,
        BROADCAST
    }
}
