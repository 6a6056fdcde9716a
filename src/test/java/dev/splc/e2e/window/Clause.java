package dev.splc.e2e.window;

import java.util.Random;

/**
 * A random window clause over a stream of steps.
 *
 * @param trigger null for a tumbling window
 * @param limit the partition eviction, or null
 */
record Clause(Policy eviction, Policy trigger, boolean partitioned, Policy limit) {
    record Policy(String name, int size) {
        boolean is(String other) {
            return name.equals(other);
        }

        @Override
        public String toString() {
            return is("punct") ? "punct()" : is("delta") ? "delta(x, " + size + ")" : name + "(" + size + ")";
        }
    }

    static Clause tumbling(Random random) {
        return partitionedAtRandom(random, random.nextInt(4) == 0 ? new Policy("punct", 0) : policy(random, 5), null);
    }

    static Clause sliding(Random random) {
        return sliding(random, policy(random, 3));
    }

    static Clause sliding(Random random, Policy trigger) {
        return partitionedAtRandom(
                random, random.nextInt(12) == 0 ? new Policy("count", 0) : policy(random, 9), trigger);
    }

    static Clause partitionedAtRandom(Random random, Policy eviction, Policy trigger) {
        boolean partitioned = random.nextBoolean();
        Policy limit =
                switch (partitioned ? random.nextInt(6) : -1) {
                    case 0 -> new Policy("partitionAge", 1 + random.nextInt(3));
                    case 1 -> new Policy("partitionCount", 1 + random.nextInt(3));
                    case 2 -> new Policy("tupleCount", 2 + random.nextInt(8));
                    default -> null;
                };
        return new Clause(eviction, trigger, partitioned, limit);
    }

    private static Policy policy(Random random, int largest) {
        int size = 1 + random.nextInt(largest);
        return switch (random.nextInt(3)) {
            case 0 -> new Policy("count", size);
            case 1 -> new Policy("time", size);
            default -> new Policy("delta", 2 * size - 2 + random.nextInt(2));
        };
    }

    boolean slides() {
        return trigger != null;
    }

    @Override
    public String toString() {
        return (slides() ? "sliding, " + eviction + ", " + trigger : "tumbling, " + eviction)
                + (partitioned ? ", partitioned" : "")
                + (limit == null ? "" : ", " + limit);
    }
}
