package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.collection.BooleanList;
import dev.splc.runtime.collection.DoubleList;
import dev.splc.runtime.collection.FloatList;
import dev.splc.runtime.collection.IntList;
import dev.splc.runtime.collection.LongList;
import dev.splc.runtime.collection.ObjectList;
import java.util.Locale;

/** Which kind of Java value carries an SPL type. */
public final class Carriers {
    /** A Java primitive, or any object. */
    public enum Kind {
        BOOLEAN(TypeName.BOOLEAN, "Boolean"),
        INT(TypeName.INT, "Int"),
        LONG(TypeName.LONG, "Long"),
        FLOAT(TypeName.FLOAT, "Float"),
        DOUBLE(TypeName.DOUBLE, "Double"),
        OBJECT(ClassName.OBJECT, "");

        @SuppressWarnings("ImmutableEnumChecker") // A type name never changes.
        private final TypeName typeName;

        private final String suffix;

        Kind(TypeName typeName, String suffix) {
            this.typeName = typeName;
            this.suffix = suffix;
        }

        TypeName typeName() {
            return typeName;
        }

        /** What the run-time classes add to the name of an unboxed accessor, as in {@code getInt}. */
        public String suffix() {
            return suffix;
        }

        Class<?> javaClass() {
            return switch (this) {
                case BOOLEAN -> boolean.class;
                case INT -> int.class;
                case LONG -> long.class;
                case FLOAT -> float.class;
                case DOUBLE -> double.class;
                case OBJECT -> Object.class;
            };
        }

        Class<?> listClass() {
            return switch (this) {
                case BOOLEAN -> BooleanList.class;
                case INT -> IntList.class;
                case LONG -> LongList.class;
                case FLOAT -> FloatList.class;
                case DOUBLE -> DoubleList.class;
                case OBJECT -> ObjectList.class;
            };
        }

        /** The unboxed form of an accessor such as {@code keyAt}. */
        String prefixed(String accessor) {
            return this == OBJECT
                    ? accessor
                    : typeName + accessor.substring(0, 1).toUpperCase(Locale.ROOT) + accessor.substring(1);
        }
    }

    private Carriers() {}

    public static Kind of(Type type) {
        if (!(type instanceof Primitive primitive)) {
            return type instanceof Type.EnumType ? Kind.INT : Kind.OBJECT;
        }
        return switch (primitive) {
            case BOOLEAN -> Kind.BOOLEAN;
            case INT8, INT16, INT32, UINT8, UINT16, UINT32 -> Kind.INT;
            case INT64, UINT64, DECIMAL32, DECIMAL64 -> Kind.LONG;
            case FLOAT32 -> Kind.FLOAT;
            case FLOAT64 -> Kind.DOUBLE;
            default -> Kind.OBJECT;
        };
    }

    /** Whether a value of the type can be changed in place, so that it matters who else holds it. */
    public static boolean isChangeable(Type type) {
        if (type instanceof Type.OptionalType optional) {
            return isChangeable(optional.value());
        }
        return type == Primitive.BLOB || type instanceof Type.CollectionType || type instanceof TupleType;
    }

    /** Whether a value holds others that can be changed in place. Keys never can. */
    public static boolean hasChangeableParts(Type type) {
        if (type instanceof TupleType tuple) {
            return tuple.attributes().stream().anyMatch(attribute -> isChangeable(attribute.type()));
        } else if (type instanceof Type.ListType list) {
            return isChangeable(list.element());
        } else if (type instanceof Type.MapType map) {
            return isChangeable(map.value());
        }
        return type instanceof Type.OptionalType && isChangeable(type);
    }

    public static JavaExpr box(Type type, JavaExpr value) {
        Kind kind = of(type);
        return kind == Kind.OBJECT ? value : JavaExpr.of("$T.valueOf($L)", kind.typeName.box(), value);
    }

    public static JavaExpr unbox(Type type, JavaExpr boxed) {
        Kind kind = of(type);
        return kind == Kind.OBJECT ? boxed : boxed.call(kind.prefixed("value"));
    }

    /** The first word of the type, for naming things after it. */
    public static String word(Type type) {
        if (type instanceof TupleType) {
            return "tuple";
        }
        return type.toString().split("[^a-z0-9]", 2)[0];
    }

    static boolean isUnsigned(Type type) {
        return type instanceof Primitive primitive && primitive.family() == Primitive.Family.UNSIGNED;
    }

    static boolean isBinaryFloat(Type type) {
        return type == Primitive.FLOAT32 || type == Primitive.FLOAT64;
    }

    /** Whether the type is an integer in an int or a long. */
    static boolean isSmallInteger(Type type) {
        return type.isIntegral() && of(type) != Kind.OBJECT;
    }

    static boolean isDecimalInLong(Type type) {
        return type == Primitive.DECIMAL32 || type == Primitive.DECIMAL64;
    }

    static boolean isRString(Type type) {
        return type == Primitive.RSTRING || type instanceof Type.BoundedString;
    }
}
