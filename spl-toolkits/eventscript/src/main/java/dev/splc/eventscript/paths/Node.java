package dev.splc.eventscript.paths;

import java.util.BitSet;
import java.util.List;

/** A place in a {@link Network}. Nodes name each other by index. */
public sealed interface Node {
    /** Stands for no store, and for no upper bound. */
    int NONE = -1;

    /** Waits for one of the events, and then runs the effect that stores its value. */
    record Event(BitSet symbols, int store, int next) implements Node {}

    /** Waits for the time of a time marker. */
    record Time(int marker, int store, int next) implements Node {}

    record Act(int effect, int next) implements Node {}

    record Fork(List<Integer> targets) implements Node {}

    /** Starts a counted repetition, whose {@link Count} is the next node. */
    record StartCount(int next) implements Node {}

    /** Stands before and after each round of a counted repetition. */
    record Count(int min, int max, int body, int next) implements Node {}

    /** Runs the two sides of {@code &} or {@code -} in step. Each ends in an {@link End}. */
    record Product(boolean isDifference, int left, int right, int next) implements Node {}

    record End() implements Node {}
}
