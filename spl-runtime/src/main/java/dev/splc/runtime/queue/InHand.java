package dev.splc.runtime.queue;

/**
 * How many items of the lane being read have been passed on, though they still have their slots. The reader sets it for
 * each item, so it has a cache line to itself.
 */
final class InHand {
    private static final int MARGIN = 16;

    private final int[] padded = new int[2 * MARGIN];

    int get() {
        return padded[MARGIN];
    }

    void set(int items) {
        padded[MARGIN] = items;
    }
}
