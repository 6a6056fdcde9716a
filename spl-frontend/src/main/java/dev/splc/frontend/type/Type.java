package dev.splc.frontend.type;

import dev.splc.runtime.PublicApi;
import java.util.List;

/** An SPL type. {@code toString} gives it as SPL source. */
@PublicApi
public sealed interface Type
        permits Primitive,
                Type.BoundedString,
                Type.XmlType,
                Type.EnumType,
                Type.CollectionType,
                Type.OptionalType,
                TupleType {
    /** The bound of a collection that has none. */
    int UNBOUNDED = -1;

    /** Whether this is a signed or unsigned integer. */
    default boolean isIntegral() {
        return false;
    }

    /** Whether this is an integer, a binary or decimal float, or a complex number. */
    default boolean isNumeric() {
        return false;
    }

    default boolean isString() {
        return false;
    }

    /** Whether {@code <} applies. */
    default boolean isOrdered() {
        return false;
    }

    /** Whether values of this type hold no other values. */
    default boolean isPrimitive() {
        return !(this instanceof CollectionType || this instanceof TupleType || this instanceof OptionalType);
    }

    /** {@code rstring[bound]} */
    record BoundedString(int bound) implements Type {
        @Override
        public boolean isString() {
            return true;
        }

        @Override
        public boolean isOrdered() {
            return true;
        }

        @Override
        public String toString() {
            return "rstring[" + bound + "]";
        }
    }

    /** The schema is empty for plain {@code xml}. */
    record XmlType(String schema) implements Type {
        @Override
        public String toString() {
            return schema.isEmpty() ? "xml" : "xml<\"" + schema + "\">";
        }
    }

    record EnumType(List<String> values) implements Type {
        @Override
        public boolean isOrdered() {
            return true;
        }

        @Override
        public String toString() {
            return "enum{" + String.join(", ", values) + "}";
        }
    }

    /** A list, a set or a map. */
    sealed interface CollectionType extends Type {
        /** What a loop over it yields: for a map, the key. */
        Type element();

        int bound();

        default String boundSuffix() {
            return bound() == UNBOUNDED ? "" : "[" + bound() + "]";
        }
    }

    record ListType(Type element, int bound) implements CollectionType {
        public ListType(Type element) {
            this(element, UNBOUNDED);
        }

        @Override
        public String toString() {
            return "list<" + element + ">" + boundSuffix();
        }
    }

    record SetType(Type element, int bound) implements CollectionType {
        @Override
        public String toString() {
            return "set<" + element + ">" + boundSuffix();
        }
    }

    record MapType(Type key, Type value, int bound) implements CollectionType {
        @Override
        public Type element() {
            return key;
        }

        @Override
        public String toString() {
            return "map<" + key + ", " + value + ">" + boundSuffix();
        }
    }

    record OptionalType(Type value) implements Type {
        @Override
        public String toString() {
            return "optional<" + value + ">";
        }
    }
}
