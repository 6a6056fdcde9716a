package dev.splc.vail.engine.rule;

import dev.splc.vail.value.GeoJson;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A match in two flat arrays. The collector's work grows with the number of objects that live long, and the events of a
 * match are a dozen or more.
 */
final class PackedMatch {
    /** What the next part is, unless it is a value that is kept as it is. Its content follows. */
    private enum Tag {
        INTEGER,
        REAL,
        OBJECT,
        ARRAY
    }

    private final @Nullable Object[] parts;
    private final long[] numbers;

    PackedMatch(Match match) {
        Packer packer = new Packer();
        packer.add(match);
        this.parts = packer.parts.toArray();
        this.numbers = Arrays.copyOf(packer.numbers, packer.count);
    }

    Match unpack() {
        return new Unpacker().match();
    }

    private static final class Packer {
        private final List<@Nullable Object> parts = new ArrayList<>();
        private long[] numbers = new long[12];
        private int count;

        void add(Match match) {
            number(match.events.length);
            for (Event event : match.events) {
                parts.add(event == null ? null : event.path);
                if (event != null) {
                    number(event.uuid.getMostSignificantBits());
                    number(event.uuid.getLeastSignificantBits());
                    value(event.value);
                    number(event.createdAt.getEpochSecond());
                    number(event.createdAt.getNano());
                    parts.add(event.topic);
                }
            }
            number(match.first);
            number(match.last);
        }

        private void value(@Nullable Object value) {
            if (value instanceof Long whole) {
                tag(Tag.INTEGER, whole);
            } else if (value instanceof Double real) {
                tag(Tag.REAL, Double.doubleToRawLongBits(real));
            } else if (value instanceof Map<?, ?> object && !(value instanceof GeoJson)) {
                tag(Tag.OBJECT, object.size());
                object.forEach((name, member) -> {
                    parts.add(name);
                    value(member);
                });
            } else if (value instanceof List<?> array) {
                tag(Tag.ARRAY, array.size());
                array.forEach(this::value);
            } else {
                parts.add(value);
            }
        }

        private void tag(Tag tag, long content) {
            parts.add(tag);
            number(content);
        }

        private void number(long number) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * count);
            }
            numbers[count++] = number;
        }
    }

    private final class Unpacker {
        private int nextPart;
        private int nextNumber;

        Match match() {
            @Nullable Event[] events = new Event[(int) number()];
            for (int i = 0; i < events.length; i++) {
                if (part() instanceof String path) {
                    UUID uuid = new UUID(number(), number());
                    Object value = value();
                    events[i] =
                            new Event(uuid, path, value, Instant.ofEpochSecond(number(), number()), (String) part());
                }
            }
            return new Match(events, number(), number());
        }

        private @Nullable Object value() {
            Object part = part();
            if (!(part instanceof Tag tag)) {
                return part;
            }
            long content = number();
            return switch (tag) {
                case INTEGER -> Long.valueOf(content);
                case REAL -> Double.valueOf(Double.longBitsToDouble(content));
                case OBJECT -> object(content);
                case ARRAY -> array(content);
            };
        }

        private Object object(long size) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (long i = 0; i < size; i++) {
                object.put(String.valueOf(part()), value());
            }
            return object;
        }

        private Object array(long size) {
            List<@Nullable Object> array = new ArrayList<>();
            for (long i = 0; i < size; i++) {
                array.add(value());
            }
            return array;
        }

        private @Nullable Object part() {
            return parts[nextPart++];
        }

        private long number() {
            return numbers[nextNumber++];
        }
    }
}
