package dev.splc.frontend.plan;

import java.util.stream.IntStream;

/** Disjoint sets of operators, each known by its first member. */
final class Groups {

    private final int[] leader;

    Groups(int operators) {
        leader = IntStream.range(0, operators).toArray();
    }

    int of(int operator) {
        int at = operator;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }

    void join(int one, int other) {
        int first = of(one);
        int second = of(other);
        leader[Math.max(first, second)] = Math.min(first, second);
    }
}
