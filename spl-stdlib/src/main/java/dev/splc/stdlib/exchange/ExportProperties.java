package dev.splc.stdlib.exchange;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.runtime.value.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The properties of an exported stream: each an int64, a float64, an rstring, or a list of one of those. */
public final class ExportProperties {
    public static final ExportProperties NONE = new ExportProperties(Map.of());

    private static final List<ValueType<?>> SCALARS =
            List.of(LongType.INT64, Float64Type.INSTANCE, RStringType.INSTANCE);

    private final Map<String, Property> byName;

    /** A property as SPL's functions spell it, with its value as a literal. */
    public record Spelling(RString name, RString value, RString type) {}

    /** A scalar has one value. */
    record Property(ValueType<?> element, boolean isList, List<Object> values) {}

    private ExportProperties(Map<String, Property> byName) {
        this.byName = byName;
    }

    /** Numbers of any width count as int64 or float64. Throws an {@code SplException} for other types. */
    public static ExportProperties of(Tuple tuple) {
        TupleType<?> type = tuple.type();
        Map<String, Property> properties = new LinkedHashMap<>();
        for (int i = 0; i < type.size(); i++) {
            properties.put(
                    type.attributeName(i), property(type.attributeType(i), Objects.requireNonNull(tuple.get(i))));
        }
        return new ExportProperties(properties);
    }

    /** Throws an {@code SplException} that says what is wrong. */
    public static ExportProperties parse(List<Spelling> spellings) {
        Map<String, Property> properties = new LinkedHashMap<>();
        for (Spelling spelling : spellings) {
            String name = spelling.name().toString();
            if (!name.matches("[A-Za-z_]\\w*") || properties.containsKey(name)) {
                throw new SplException("\"" + name + "\" is not a name, or is given twice");
            }
            ValueType<?> type = typeNamed(spelling.type().toString());
            // Numbers may have SPL's suffixes, which readers of data do not know.
            RString literal = type.name().contains("rstring")
                    ? spelling.value()
                    : RString.of(spelling.value().toString().replaceAll("(?<=[0-9.])f?l\\b", ""));
            TextReader in = new TextReader(literal.toBytes(), 0, literal.length());
            properties.put(name, property(type, Objects.requireNonNull(type.read(in))));
            in.expectEnd();
        }
        return new ExportProperties(properties);
    }

    private static ValueType<?> typeNamed(String name) {
        return SCALARS.stream()
                .flatMap(scalar -> Stream.<ValueType<?>>of(scalar, new ListType<>(scalar)))
                .filter(type -> type.name().equals(name))
                .findFirst()
                .orElseThrow(() -> unfit(name));
    }

    private static Property property(ValueType<?> type, Object value) {
        ValueType<?> given = type instanceof ListType<?> list ? list.element() : type;
        ValueType<?> element = scalarFor(given);
        List<?> values = value instanceof SplList<?> list ? list.toJavaList() : List.of(value);
        return new Property(
                element,
                type instanceof ListType,
                values.stream().map(each -> convert(given, element, each)).toList());
    }

    private static ValueType<?> scalarFor(ValueType<?> type) {
        if (type instanceof NumericType<?> number && number.isInteger()) {
            return LongType.INT64;
        } else if (type.name().startsWith("float")) {
            return Float64Type.INSTANCE;
        } else if (type.name().startsWith("rstring") || type.name().equals("ustring")) {
            return RStringType.INSTANCE;
        }
        throw unfit(type.name());
    }

    @SuppressWarnings("unchecked") // The value is of the first type.
    private static <S> Object convert(ValueType<S> from, ValueType<?> to, Object value) {
        return Objects.requireNonNull(to.parse(from.toRString((S) value)));
    }

    private static SplException unfit(String type) {
        return new SplException("a property is an int64, a float64, an rstring or a list of those, not " + type);
    }

    public List<Spelling> spell() {
        List<Spelling> spellings = new ArrayList<>();
        byName.forEach((name, property) -> {
            TextWriter out = new TextWriter();
            out.writeAscii(property.isList() ? "[" : "");
            for (int i = 0; i < property.values().size(); i++) {
                out.writeAscii(i == 0 ? "" : ",");
                write(property.element(), property.values().get(i), out);
            }
            out.writeAscii(property.isList() ? "]" : "");
            String element = property.element().name();
            spellings.add(new Spelling(
                    RString.of(name),
                    out.toRString(),
                    RString.of(property.isList() ? "list<" + element + ">" : element)));
        });
        return spellings;
    }

    @SuppressWarnings("unchecked") // The value is of this type.
    private static <T> void write(ValueType<T> type, Object value, TextWriter out) {
        type.write(out, (T) value);
    }

    /** These properties, and the stream's name as {@code streamId} unless they have one of that name. */
    Map<String, Property> withStreamId(RString streamId) {
        Map<String, Property> all = new HashMap<>(byName);
        all.putIfAbsent("streamId", new Property(RStringType.INSTANCE, false, List.of(streamId)));
        return all;
    }

    void save(BinaryWriter out) {
        out.writeSize(byName.size());
        for (Spelling spelling : spell()) {
            out.writeRString(spelling.name());
            out.writeRString(spelling.value());
            out.writeRString(spelling.type());
        }
    }

    static ExportProperties restore(BinaryReader in) {
        List<Spelling> spellings = new ArrayList<>();
        for (int left = in.readSize(); left > 0; left--) {
            spellings.add(new Spelling(in.readRString(), in.readRString(), in.readRString()));
        }
        return parse(spellings);
    }
}
