package dev.splc.eventscript.paths;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where one path waits: at a marker, or inside the two sides of a product. */
public final class Position implements Comparable<Position> {
    final int node;

    /** The rounds begun of each counted repetition around the node, the outermost first. */
    final int[] counts;

    final Positions left;
    final Positions right;

    Position(int node, int[] counts, Positions left, Positions right) {
        this.node = node;
        this.counts = counts;
        this.left = left;
        this.right = right;
    }

    public int node() {
        return node;
    }

    @Override
    public int compareTo(Position other) {
        int order = Integer.compare(node, other.node);
        order = order != 0 ? order : Arrays.compare(counts, other.counts);
        order = order != 0 ? order : left.compareTo(other.left);
        return order != 0 ? order : right.compareTo(other.right);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        int hash = ((node * 8191 + Arrays.hashCode(counts)) * 8191 + left.hashCode()) * 8191 + right.hashCode();
        return Integer.rotateLeft(hash * 0x9E3779B9, 15);
    }
}
