package dev.splc.vail.value;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that is known to be a Point, a LineString or a Polygon. */
public final class GeoJson extends LinkedHashMap<String, @Nullable Object> {
    private static final long serialVersionUID = 1;

    GeoJson() {}

    /** Throws unless the object has a known type and the coordinates for it. */
    public static GeoJson of(Map<String, @Nullable Object> object) {
        if (!(object.get("type") instanceof String type)
                || !List.of("Point", "LineString", "Polygon").contains(type)) {
            throw Geo.invalid(object, "its type must be \"Point\", \"LineString\" or \"Polygon\"");
        }
        Geo.check(object);
        GeoJson geometry = new GeoJson();
        geometry.putAll(object);
        return geometry;
    }
}
