package dev.splc.vail.data;

import dev.splc.vail.value.Geo;
import dev.splc.vail.value.GeoJson;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operand of {@code geoNear}, {@code geoIntersects} or {@code geoWithin}. Distances are in metres. */
public record GeoQuery(GeoJson geometry, double minDistance, double maxDistance) {
    public static GeoQuery of(@Nullable Object operand) {
        Map<String, @Nullable Object> settings = Values.asObject(operand, "the operand of a geo operator");
        return new GeoQuery(
                geometry(settings.getOrDefault("$geometry", settings)),
                distance(settings.get("$minDistance"), 0),
                distance(settings.get("$maxDistance"), Double.POSITIVE_INFINITY));
    }

    /** Unlike a stored value, a query's geometry may spell its type in any case. */
    private static GeoJson geometry(@Nullable Object given) {
        Map<String, @Nullable Object> geometry = new LinkedHashMap<>(Values.asObject(given, "$geometry"));
        Stream.of("Point", "LineString", "Polygon")
                .filter(Values.text(geometry.get("type"))::equalsIgnoreCase)
                .forEach(type -> geometry.put("type", type));
        return GeoJson.of(geometry);
    }

    private static double distance(@Nullable Object value, double otherwise) {
        return VailType.REAL.convert(value) instanceof Double metres ? metres : otherwise;
    }

    boolean holds(QueryOperator operator, @Nullable Object value) {
        if (!(value instanceof Map)) {
            return false;
        }
        try {
            if (operator == QueryOperator.GEO_NEAR) {
                double distance = Geo.distance(value, geometry);
                return distance >= minDistance && distance <= maxDistance;
            }
            return operator == QueryOperator.GEO_WITHIN ? Geo.within(value, geometry) : Geo.intersects(value, geometry);
        } catch (VailError notGeoJson) {
            return false;
        }
    }
}
