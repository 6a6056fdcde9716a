package dev.splc.stdlib.function.collection;

import dev.splc.runtime.SplException;
import dev.splc.runtime.collection.SplList;

/** Steps through the numbers that {@code range} stands for. */
public final class IntRange {
    private final int step;
    private long remaining;
    private int current;

    public IntRange(SplList<?> indexed) {
        this(indexed.size());
    }

    public IntRange(int limit) {
        this(0, limit, 1);
    }

    public IntRange(int start, int limit) {
        this(start, limit, 1);
    }

    public IntRange(int start, int limit, int step) {
        if (step == 0) {
            throw new SplException("the range from " + start + " to " + limit + " has a step of 0");
        }
        this.step = step;
        remaining = Math.max(0, ((long) limit - start + step - Integer.signum(step)) / step);
        current = start - step;
    }

    public boolean advance() {
        current += step;
        return remaining-- > 0;
    }

    public int current() {
        return current;
    }

    long remaining() {
        return remaining;
    }
}
