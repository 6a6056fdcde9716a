package dev.splc.vail.data.sql;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The least and greatest longitude and latitude of a geometry. */
record Bounds(double west, double east, double south, double north) {
    /** Slightly less than a degree of latitude measures, so that a widened box misses nothing. */
    private static final double METRES_PER_DEGREE = 111_000;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Of the positions in a value's coordinates; null if it has none. */
    static @Nullable Bounds of(@Nullable Object coordinates) {
        if (!(coordinates instanceof List<?> parts)) {
            return null;
        } else if (parts.size() >= 2 && parts.get(0) instanceof Number x && parts.get(1) instanceof Number y) {
            return new Bounds(x.doubleValue(), x.doubleValue(), y.doubleValue(), y.doubleValue());
        }
        Bounds all = null;
        for (Object part : parts) {
            Bounds next = of(part);
            all = all == null ? next : next == null ? all : all.union(next);
        }
        return all;
    }

    private Bounds union(Bounds other) {
        return new Bounds(
                Math.min(west, other.west),
                Math.max(east, other.east),
                Math.min(south, other.south),
                Math.max(north, other.north));
    }

    /** A band of latitude that holds all within a distance. */
    Bounds widened(double metres) {
        double degrees = metres / METRES_PER_DEGREE;
        return new Bounds(-INFINITY, INFINITY, south - degrees, north + degrees);
    }
}
