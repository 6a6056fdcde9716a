package dev.splc.runtime.pe;

import org.jspecify.annotations.Nullable;

/** One replica of what a parallel region holds; or the only one, of what lies outside all regions. */
public final class Channel {
    private final @Nullable Channel outer;
    private final String regionName;
    private final int[] widths;
    private final int localIndex;
    private final int localCount;

    private Channel(@Nullable Channel outer, String regionName, int[] widths, int localIndex, int localCount) {
        this.outer = outer;
        this.regionName = regionName;
        this.widths = widths;
        this.localIndex = localIndex;
        this.localCount = localCount;
    }

    /** The widths are those of all the application's regions, by index. */
    public static Channel outside(int[] widths) {
        return new Channel(null, "", widths.clone(), 0, 1);
    }

    /** A channel of a region that lies directly in this channel. */
    public Channel inner(int region, String name, int index) {
        return new Channel(this, name, widths, index, widths[region]);
    }

    /** The channel of the next region out; null if this is outside all regions. */
    public @Nullable Channel outer() {
        return outer;
    }

    /** The index among all replicas, counting through the outer regions' channels. */
    public int index() {
        return outer == null ? 0 : outer.index() * localCount + localIndex;
    }

    public int count() {
        return outer == null ? 1 : outer.count() * localCount;
    }

    public int localIndex() {
        return localIndex;
    }

    public int localCount() {
        return localCount;
    }

    public int widthOf(int region) {
        return widths[region];
    }

    int depth() {
        return outer == null ? 0 : outer.depth() + 1;
    }

    /** This channel, or the one around it that lies in so many regions. */
    Channel atDepth(int depth) {
        return outer == null || depth() == depth ? this : outer.atDepth(depth);
    }

    /** Turns {@code Region.Op} into {@code Region[2].Op}. */
    String nameOf(String logicalName) {
        if (outer == null) {
            return logicalName;
        }
        StringBuilder name = new StringBuilder(logicalName);
        name.insert(regionName.length(), "[]").insert(regionName.length() + 1, index());
        return outer.nameOf(name.toString());
    }
}
