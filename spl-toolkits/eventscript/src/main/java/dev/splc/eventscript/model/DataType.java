package dev.splc.eventscript.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** A type of EventScript. Types are structural, and {@code toString} gives one as source. */
public sealed interface DataType {
    /** The six primitive types. */
    enum Basic implements DataType {
        BOOLEAN,
        LONG,
        DOUBLE,
        STRING,
        TIME,
        OBJECT;

        public static Optional<Basic> named(String name) {
            return Arrays.stream(values())
                    .filter(each -> each.toString().equals(name))
                    .findFirst();
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Array(DataType element) implements DataType {
        @Override
        public String toString() {
            return element + "[]";
        }
    }

    record Field(String name, DataType type) {}

    record Structure(List<Field> fields) implements DataType {
        /** The type of events that carry no value. */
        public static final Structure EMPTY = new Structure(List.of());

        public List<String> names() {
            return fields.stream().map(Field::name).toList();
        }

        public Optional<DataType> typeOf(String name) {
            return fields.stream()
                    .filter(each -> each.name().equals(name))
                    .map(Field::type)
                    .findFirst();
        }

        @Override
        public String toString() {
            return fields.stream()
                    .map(each -> each.type() + " " + each.name() + ";")
                    .collect(Collectors.joining(" ", "{", "}"));
        }
    }

    default boolean isNumber() {
        return this == Basic.LONG || this == Basic.DOUBLE;
    }

    default boolean holdsObject() {
        if (this instanceof Array array) {
            return array.element().holdsObject();
        }
        return this instanceof Structure structure
                ? structure.fields().stream().anyMatch(each -> each.type().holdsObject())
                : this == Basic.OBJECT;
    }

    /** Whether a value of the other type converts to this one: a long becomes a double, and fields go by name. */
    default boolean accepts(DataType other) {
        return join(other).filter(this::equals).isPresent();
    }

    /** The narrowest type that accepts both, with its fields in this one's order. */
    default Optional<DataType> join(DataType other) {
        if (equals(other)) {
            return Optional.of(this);
        }
        if (isNumber() && other.isNumber()) {
            return Optional.of(Basic.DOUBLE);
        }
        if (this instanceof Array array && other instanceof Array second) {
            return array.element().join(second.element()).map(Array::new);
        }
        if (this instanceof Structure structure && other instanceof Structure second) {
            List<Field> fields = new ArrayList<>();
            for (Field field : structure.fields()) {
                second.typeOf(field.name())
                        .flatMap(field.type()::join)
                        .ifPresent(type -> fields.add(new Field(field.name(), type)));
            }
            if (fields.size() == structure.fields().size()
                    && fields.size() == second.fields().size()) {
                return Optional.of(new Structure(List.copyOf(fields)));
            }
        }
        return Optional.empty();
    }
}
