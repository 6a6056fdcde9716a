package dev.splc.frontend.check.expression;

import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Relations between types. */
public final class Types {
    /** {@code Sys.Punctuation} */
    static final Type.EnumType PUNCTUATION = new Type.EnumType(List.of("WindowMarker", "FinalMarker"));

    private Types() {}

    /** Whether two types differ at most in the order of attributes. */
    public static boolean equivalent(Type a, Type b) {
        if (a.equals(b)) {
            return true;
        } else if (a instanceof TupleType x && b instanceof TupleType y) {
            return x.size() == y.size() && hasAttributesOf(x, y);
        } else if (a instanceof Type.OptionalType x && b instanceof Type.OptionalType y) {
            return equivalent(x.value(), y.value());
        } else if (a instanceof Type.CollectionType x && b instanceof Type.CollectionType y) {
            return x.bound() == y.bound() && partsAgree(x, y, Types::equivalent);
        }
        return false;
    }

    /** Whether an explicit cast leads from one type to the other. */
    static boolean castable(Type from, Type to) {
        if (from == Primitive.VOID || to == Primitive.VOID) {
            return false;
        } else if (equivalent(from, to) || to.isString()) {
            return true;
        } else if (to instanceof Type.OptionalType optional) {
            return castable(withoutOptional(from), optional.value());
        } else if (from.isString()) {
            return true;
        } else if (from.isNumeric() && to.isNumeric()) {
            return isComplex(from) == isComplex(to);
        } else if (from instanceof TupleType wide && to instanceof TupleType narrow) {
            return hasAttributesOf(wide, narrow);
        } else if (from instanceof Type.CollectionType x && to instanceof Type.CollectionType y) {
            return partsAgree(x, y, Types::elementCastable);
        } else if (from instanceof Type.ListType list && isComplex(to)) {
            return list.element().isNumeric() && !isComplex(list.element());
        }
        return convertsBothWays(from, to) || convertsBothWays(to, from);
    }

    private static boolean convertsBothWays(Type a, Type b) {
        return (a instanceof Type.EnumType && b.isIntegral())
                || (a == Primitive.TIMESTAMP && b == Primitive.FLOAT64)
                || (a == Primitive.BLOB && b instanceof Type.ListType list && list.element() == Primitive.UINT8)
                || (a instanceof Type.XmlType && (b instanceof TupleType || b instanceof Type.XmlType));
    }

    private static boolean elementCastable(Type from, Type to) {
        return equivalent(withoutOptional(from), withoutOptional(to))
                ? castable(from, to)
                : withoutOptional(from).isPrimitive() && withoutOptional(to).isPrimitive() && castable(from, to);
    }

    private static boolean partsAgree(
            Type.CollectionType a, Type.CollectionType b, java.util.function.BiPredicate<Type, Type> agree) {
        return a.getClass() == b.getClass()
                && agree.test(a.element(), b.element())
                && (!(a instanceof Type.MapType x && b instanceof Type.MapType y) || agree.test(x.value(), y.value()));
    }

    private static boolean hasAttributesOf(TupleType wide, TupleType narrow) {
        return narrow.attributes().stream().allMatch(attribute -> {
            int index = wide.indexOf(attribute.name());
            return index >= 0 && equivalent(wide.attribute(index).type(), attribute.type());
        });
    }

    /** How two tuple types differ, as a hint; null for other types. */
    public static @Nullable String difference(Type expected, Type found) {
        if (!(expected instanceof TupleType wanted && found instanceof TupleType given)) {
            return null;
        }
        for (TupleType.Attribute attribute : wanted.attributes()) {
            int index = given.indexOf(attribute.name());
            if (index < 0) {
                return "attribute `" + attribute.name() + "` is missing";
            } else if (!equivalent(attribute.type(), given.attribute(index).type())) {
                return "attribute `" + attribute.name() + "` is `"
                        + given.attribute(index).type() + "` instead of `" + attribute.type() + "`";
            }
        }
        return given.names().stream()
                .filter(name -> wanted.indexOf(name) < 0)
                .map(name -> "attribute `" + name + "` is not expected")
                .findFirst()
                .orElse(null);
    }

    static Type withoutOptional(Type type) {
        return type instanceof Type.OptionalType optional ? optional.value() : type;
    }

    static boolean isComplex(Type type) {
        return is(type, Primitive.Family.COMPLEX);
    }

    static boolean is(Type type, Primitive.Family family) {
        return type instanceof Primitive primitive && primitive.family() == family;
    }

    /** The number of types in a type, counted only until it passes the limit. */
    static int partsUpTo(Type type, int limit) {
        int count = 1;
        for (Type part : parts(type)) {
            if (count <= limit) {
                count += partsUpTo(part, limit - count);
            }
        }
        return count;
    }

    private static List<Type> parts(Type type) {
        if (type instanceof TupleType tuple) {
            return tuple.attributes().stream().map(TupleType.Attribute::type).toList();
        } else if (type instanceof Type.MapType map) {
            return List.of(map.key(), map.value());
        } else if (type instanceof Type.CollectionType collection) {
            return List.of(collection.element());
        }
        return type instanceof Type.OptionalType optional ? List.of(optional.value()) : List.of();
    }
}
