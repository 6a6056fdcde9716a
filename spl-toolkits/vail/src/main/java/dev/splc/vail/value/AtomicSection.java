package dev.splc.vail.value;

/** Marks the functions that no other execution may interleave with, not even while they wait for a node. */
public final class AtomicSection {
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    private AtomicSection() {}

    public static Lambda around(Lambda function) {
        return arguments -> {
            int[] depth = DEPTH.get();
            depth[0]++;
            try {
                return function.call(arguments);
            } finally {
                depth[0]--;
            }
        };
    }

    public static boolean isActive() {
        return DEPTH.get()[0] > 0;
    }
}
