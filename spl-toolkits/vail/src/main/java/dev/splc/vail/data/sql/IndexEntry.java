package dev.splc.vail.data.sql;

import dev.splc.vail.value.ResourceReference;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One row of the index: a value in an instance. The elements of an array have the array's path, and a geometry also has
 * an entry for each side of its {@link Bounds}.
 *
 * @param position counts the values of one path in the instance
 */
record IndexEntry(String path, long position, ByteBuffer key) {
    static final String WEST = "#west";
    static final String EAST = "#east";
    static final String SOUTH = "#south";
    static final String NORTH = "#north";

    /** The stored form of a path of a type. A long one is replaced by its digest. */
    static byte[] pathKey(String type, String path) {
        byte[] bytes = (type + "/" + path).getBytes(StandardCharsets.UTF_8);
        return bytes.length > SortKeys.HEAD ? SortKeys.digest(bytes) : bytes;
    }

    static Set<IndexEntry> allOf(Map<String, @Nullable Object> instance) {
        Collector collector = new Collector();
        instance.forEach(collector::add);
        return collector.entries;
    }

    private static final class Collector {
        private final Set<IndexEntry> entries = new LinkedHashSet<>();
        private final Map<String, Long> counts = new HashMap<>();

        void add(String path, @Nullable Object value) {
            if (value == null) {
                return;
            }
            entries.add(new IndexEntry(path, counts.merge(path, 1L, Long::sum), ByteBuffer.wrap(SortKeys.of(value))));
            if (value instanceof List<?> array) {
                array.forEach(element -> add(path, element));
            } else if (value instanceof ResourceReference reference) {
                addMembers(path, reference.toObject());
            } else if (value instanceof Map<?, ?> object) {
                addMembers(path, object);
                Bounds bounds = Bounds.of(object.get("coordinates"));
                if (bounds != null) {
                    add(path + WEST, bounds.west());
                    add(path + EAST, bounds.east());
                    add(path + SOUTH, bounds.south());
                    add(path + NORTH, bounds.north());
                }
            }
        }

        /** No path reaches a member with a dot in its name. */
        private void addMembers(String path, Map<?, ?> object) {
            object.forEach((name, member) -> {
                if (name.toString().indexOf('.') < 0) {
                    add(path + "." + name, member);
                }
            });
        }
    }
}
