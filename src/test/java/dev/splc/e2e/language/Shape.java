package dev.splc.e2e.language;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The types of the random programs. In the model a value is an Integer or an unmodifiable list of its parts. Every
 * collection has the subscripts 0 and 1, and every optional a value, so that no program fails.
 */
enum Shape {
    NUMBER("int32"),
    NUMBERS("list<int32>"),
    POINT("Point"),
    POINTS("list<Point>"),
    TABLE("map<int32, list<int32>>"),
    MAYBE("optional<list<int32>>"),
    FLAT("Flat"),
    RECORD("Record");

    static final String DEFINITIONS = """
            type Point = int32 a, list<int32> b;
            type Flat = int32 a, int32 b;
            type Record = Point a, list<Point> b, map<int32, list<int32>> c, optional<list<int32>> d, Flat e;
            """;

    final String type;

    Shape(String type) {
        this.type = type;
    }

    List<Shape> parts() {
        return switch (this) {
            case NUMBER -> List.of();
            case NUMBERS, FLAT -> List.of(NUMBER, NUMBER);
            case POINT -> List.of(NUMBER, NUMBERS);
            case POINTS -> List.of(POINT, POINT);
            case TABLE -> List.of(NUMBERS, NUMBERS);
            case MAYBE -> List.of(NUMBERS);
            case RECORD -> List.of(POINT, POINTS, TABLE, MAYBE, FLAT);
        };
    }

    boolean isList() {
        return this == NUMBERS || this == POINTS;
    }

    String select(String whole, int part) {
        if (this == MAYBE) {
            return "(" + whole + "!)";
        }
        return isList() || this == TABLE ? whole + "[" + part + "]" : whole + "." + (char) ('a' + part);
    }

    String literal(List<String> parts) {
        return this == MAYBE ? "((" + type + ")" + parts.get(0) + ")" : join(parts);
    }

    String print(Object value) {
        if (!(value instanceof List<?> parts)) {
            return value.toString();
        }
        List<String> texts = IntStream.range(0, parts.size())
                .mapToObj(i -> parts().get(isList() ? 0 : i).print(parts.get(i)))
                .toList();
        return this == MAYBE ? texts.get(0) : join(texts);
    }

    private String join(List<String> parts) {
        if (isList()) {
            return "[" + String.join(",", parts) + "]";
        }
        return IntStream.range(0, parts.size())
                .mapToObj(i -> (this == TABLE ? i + ":" : (char) ('a' + i) + "=") + parts.get(i))
                .collect(Collectors.joining(",", "{", "}"));
    }
}
