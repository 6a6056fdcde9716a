package dev.splc.vail.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Geometry on GeoJSON values and on points in WKT. Distances are in metres on a sphere; edges are straight in
 * longitude and latitude. Altitudes are ignored.
 */
public final class Geo {
    private static final double EARTH_RADIUS = 6_371_008.7714;
    private static final Pattern WKT_POINT =
            Pattern.compile("(?i)\\s*POINT\\s*Z?\\s*\\(\\s*([^\\s)]+)\\s+([^\\s)]+)(?:\\s+[^\\s)]+)?\\s*\\)\\s*");

    private record Position(double x, double y) {}

    private record Edge(Position from, Position to) {
        /** Positive if the point lies to the left. */
        double side(Position point) {
            return (to.x - from.x) * (point.y - from.y) - (to.y - from.y) * (point.x - from.x);
        }

        boolean holds(Position point) {
            return side(point) == 0
                    && (point.x - from.x) * (point.x - to.x) <= 0
                    && (point.y - from.y) * (point.y - to.y) <= 0;
        }

        boolean crosses(Edge other) {
            return side(other.from) * side(other.to) < 0 && other.side(from) * other.side(to) < 0;
        }

        Position middle() {
            return new Position((from.x + to.x) / 2, (from.y + to.y) / 2);
        }

        Position nearestTo(Position point) {
            double squeeze = Math.cos(Math.toRadians(point.y));
            double dx = (to.x - from.x) * squeeze;
            double dy = to.y - from.y;
            double length = dx * dx + dy * dy;
            double along = length == 0 ? 0 : ((point.x - from.x) * squeeze * dx + (point.y - from.y) * dy) / length;
            along = Math.max(0, Math.min(1, along));
            return new Position(from.x + along * (to.x - from.x), from.y + along * dy);
        }
    }

    /** A point is one edge of no length. */
    private record Shape(List<Edge> edges, boolean isArea) {
        List<Position> corners() {
            return edges.stream().flatMap(edge -> Stream.of(edge.from, edge.to)).toList();
        }

        boolean borders(Position point) {
            return edges.stream().anyMatch(edge -> edge.holds(point));
        }

        boolean holds(Position point) {
            boolean inside = false;
            for (Edge edge : edges) {
                if ((edge.from.y > point.y) != (edge.to.y > point.y)
                        && (edge.side(point) > 0) == (edge.to.y > edge.from.y)) {
                    inside = !inside;
                }
            }
            return (isArea && inside) || borders(point);
        }

        boolean crosses(Shape other) {
            return edges.stream().anyMatch(edge -> other.edges.stream().anyMatch(edge::crosses));
        }

        boolean meets(Shape other) {
            return crosses(other)
                    || corners().stream().anyMatch(other::holds)
                    || other.corners().stream().anyMatch(this::holds);
        }

        double distanceFromCorners(Shape other) {
            double least = Double.POSITIVE_INFINITY;
            for (Position corner : other.corners()) {
                for (Edge edge : edges) {
                    least = Math.min(least, arc(corner, edge.nearestTo(corner)));
                }
            }
            return least;
        }
    }

    private Geo() {}

    /** The metres between the nearest points of two shapes. */
    public static double distance(@Nullable Object a, @Nullable Object b) {
        Shape first = shape(a);
        Shape second = shape(b);
        return first.meets(second) ? 0 : Math.min(first.distanceFromCorners(second), second.distanceFromCorners(first));
    }

    public static boolean intersects(@Nullable Object a, @Nullable Object b) {
        return shape(a).meets(shape(b));
    }

    /** Whether all of the first shape lies in the second, borders included. */
    public static boolean within(@Nullable Object part, @Nullable Object whole) {
        Shape inner = shape(part);
        Shape outer = shape(whole);
        return inner.corners().stream().allMatch(outer::holds)
                && !inner.crosses(outer)
                && (!outer.isArea
                        || inner.edges.stream()
                                .allMatch(edge -> outer.holds(edge.middle()) || outer.edges.contains(edge)))
                && outer.corners().stream().noneMatch(corner -> inner.holds(corner) && !inner.borders(corner));
    }

    static void check(Map<String, @Nullable Object> object) {
        shape(object);
    }

    static VailError invalid(@Nullable Object value, String reason) {
        return new VailError(VailError.CONVERSION, Values.describe(value) + " is not GeoJSON: " + reason);
    }

    private static double arc(Position a, Position b) {
        double north = Math.sin(Math.toRadians(b.y - a.y) / 2);
        double east = Math.sin(Math.toRadians(b.x - a.x) / 2);
        double haversine = north * north + Math.cos(Math.toRadians(a.y)) * Math.cos(Math.toRadians(b.y)) * east * east;
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }

    private static Shape shape(@Nullable Object value) {
        if (value instanceof String text) {
            Matcher point = WKT_POINT.matcher(text);
            if (!point.matches()) {
                throw invalid(value, "a point in text is written POINT(longitude latitude)");
            }
            return shape(Values.object(
                    "type",
                    "Point",
                    "coordinates",
                    Values.array(Conversions.toReal(point.group(1)), Conversions.toReal(point.group(2)))));
        }
        if (!(value instanceof Map<?, ?> object) || !(object.get("coordinates") instanceof List<?> coordinates)) {
            throw invalid(value, "it needs a type and an array of coordinates");
        }
        List<Edge> edges = new ArrayList<>();
        String type = Values.text(object.get("type")).toLowerCase(Locale.ROOT);
        switch (type) {
            case "point" -> edges.add(new Edge(position(value, coordinates), position(value, coordinates)));
            case "linestring" -> addPath(value, coordinates, false, edges);
            case "polygon" -> coordinates.forEach(ring -> addPath(value, ring, true, edges));
            default -> throw invalid(value, "its type must be \"Point\", \"LineString\" or \"Polygon\"");
        }
        if (edges.isEmpty()) {
            throw invalid(value, "a Polygon needs a ring of positions");
        }
        return new Shape(edges, type.equals("polygon"));
    }

    private static void addPath(Object whole, @Nullable Object path, boolean closed, List<Edge> edges) {
        if (!(path instanceof List<?> positions) || positions.size() < 2) {
            throw invalid(whole, "a line or a ring is an array of at least two positions");
        }
        for (int i = closed ? 0 : 1; i < positions.size(); i++) {
            edges.add(new Edge(
                    position(whole, positions.get(Math.floorMod(i - 1, positions.size()))),
                    position(whole, positions.get(i))));
        }
    }

    private static Position position(Object whole, @Nullable Object value) {
        if (value instanceof List<?> numbers
                && (numbers.size() == 2 || (numbers.size() == 3 && numbers.get(2) instanceof Number))
                && numbers.get(0) instanceof Number longitude
                && numbers.get(1) instanceof Number latitude) {
            return new Position(longitude.doubleValue(), latitude.doubleValue());
        }
        throw invalid(whole, "a position is a longitude, a latitude and perhaps an altitude");
    }
}
