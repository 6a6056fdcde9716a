package dev.splc.uel.model;

import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A primitive type, or a list of one. */
public record UelType(Kind kind, boolean isList) {
    public static final UelType NULL = new UelType(Kind.NULL, false);
    public static final UelType BOOL = new UelType(Kind.BOOL, false);
    public static final UelType INT32 = new UelType(Kind.INT32, false);
    public static final UelType INT64 = new UelType(Kind.INT64, false);
    public static final UelType DOUBLE = new UelType(Kind.DOUBLE, false);
    public static final UelType STRING = new UelType(Kind.STRING, false);

    /** The numbers stand from narrow to wide. */
    public enum Kind {
        /** Of a bare {@code null}, which fits every type. */
        NULL("null"),
        BOOL("Bool"),
        INT16("Int16"),
        INT32("Int32"),
        INT64("Int64"),
        DOUBLE("Double"),
        STRING("String");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    public static List<String> primitiveNames() {
        return Stream.of(Kind.values())
                .filter(kind -> kind != Kind.NULL)
                .map(kind -> kind.word)
                .toList();
    }

    public static Optional<UelType> primitive(String name) {
        return Stream.of(Kind.values())
                .filter(kind -> kind != Kind.NULL && kind.word.equals(name))
                .map(kind -> new UelType(kind, false))
                .findFirst();
    }

    /** How UEL sees an SPL type, optional or not; empty if it cannot. */
    public static Optional<UelType> of(Type spl) {
        Type type = spl instanceof Type.OptionalType optional ? optional.value() : spl;
        if (type instanceof Type.ListType || type instanceof Type.SetType) {
            return of(((Type.CollectionType) type).element())
                    .filter(item -> !item.isList)
                    .map(UelType::list);
        } else if (type.isString() || type instanceof Type.EnumType) {
            return Optional.of(STRING);
        }
        return type instanceof Primitive primitive
                ? Optional.ofNullable(kindOf(primitive)).map(kind -> new UelType(kind, false))
                : Optional.empty();
    }

    private static @Nullable Kind kindOf(Primitive type) {
        return switch (type) {
            case BOOLEAN -> Kind.BOOL;
            case INT8, UINT8, INT16 -> Kind.INT16;
            case UINT16, INT32 -> Kind.INT32;
            case UINT32, INT64, UINT64, TIMESTAMP -> Kind.INT64;
            case FLOAT32, FLOAT64, FLOAT128, DECIMAL32, DECIMAL64, DECIMAL128 -> Kind.DOUBLE;
            default -> null;
        };
    }

    public UelType item() {
        return new UelType(kind, false);
    }

    public UelType list() {
        return new UelType(kind, true);
    }

    public boolean isInteger() {
        return !isList && (kind == Kind.INT16 || kind == Kind.INT32 || kind == Kind.INT64);
    }

    public boolean isNumber() {
        return isInteger() || equals(DOUBLE);
    }

    public boolean coercesTo(UelType target) {
        if (equals(NULL) || equals(target)) {
            return true;
        } else if (isList && target.isList) {
            return item().coercesTo(target.item());
        }
        return isNumber() && target.isNumber() && kind.compareTo(target.kind) < 0;
    }

    /** The type that both coerce to. */
    public Optional<UelType> common(UelType other) {
        return coercesTo(other) ? Optional.of(other) : Optional.of(this).filter(other::coercesTo);
    }

    @Override
    public String toString() {
        return isList ? "List(" + kind.word + ")" : kind.word;
    }
}
