package dev.splc.eventscript.pipeline;

import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.DataType.Basic;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.Optional;

/** The SPL types that carry a script's values, and those that convert from and to them. */
public final class SplTypes {
    private SplTypes() {}

    public static Type of(DataType type) {
        if (type instanceof DataType.Array array) {
            return new Type.ListType(of(array.element()));
        }
        if (type instanceof DataType.Structure structure) {
            return tuple(structure);
        }
        return switch ((Basic) type) {
            case BOOLEAN -> Primitive.BOOLEAN;
            case LONG -> Primitive.INT64;
            case DOUBLE -> Primitive.FLOAT64;
            case STRING -> Primitive.RSTRING;
            case TIME -> Primitive.TIMESTAMP;
            case OBJECT -> Primitive.BLOB;
        };
    }

    public static TupleType tuple(DataType.Structure structure) {
        return new TupleType(structure.fields().stream()
                .map(each -> new TupleType.Attribute(each.name(), of(each.type())))
                .toList());
    }

    /** Why an SPL value cannot become a script's, if it cannot. The path names the attribute, and is empty for the whole. */
    public static Optional<String> whyNotRead(Type from, DataType to, String path) {
        if (from instanceof Type.ListType list && to instanceof DataType.Array array) {
            return whyNotRead(list.element(), array.element(), path + "[]");
        }
        if (from instanceof TupleType tuple && to instanceof DataType.Structure structure) {
            return whyNotFields(tuple, structure, path, true);
        }
        boolean fits = from.equals(of(to))
                || (to == Basic.OBJECT && from != Primitive.VOID)
                || (to.isNumber() && isInteger(from))
                || (to == Basic.DOUBLE && isFraction(from))
                || (to == Basic.STRING && (from.isString() || from instanceof Type.EnumType));
        return fits ? Optional.empty() : mismatch(from, to, path);
    }

    /** Why a script's value cannot become an SPL one, if it cannot. */
    public static Optional<String> whyNotWritten(DataType from, Type to, String path) {
        if (from instanceof DataType.Array array
                && to instanceof Type.ListType list
                && list.bound() == Type.UNBOUNDED) {
            return whyNotWritten(array.element(), list.element(), path + "[]");
        }
        if (from instanceof DataType.Structure structure && to instanceof TupleType tuple) {
            Optional<String> unfilled = tuple.names().stream()
                    .filter(name ->
                            !structure.fields().isEmpty() && !structure.names().contains(name))
                    .map(name -> "the event has no field for the attribute `" + within(path, name) + "`")
                    .findFirst();
            return whyNotFields(tuple, structure, path, false).or(() -> unfilled);
        }
        boolean fits = to.equals(of(from))
                || from == Basic.OBJECT
                || (from == Basic.LONG && isInteger(to))
                || (from.isNumber() && isFraction(to))
                || (from == Basic.STRING && to == Primitive.USTRING);
        return fits ? Optional.empty() : mismatch(to, from, path);
    }

    private static Optional<String> whyNotFields(
            TupleType tuple, DataType.Structure structure, String path, boolean isRead) {
        for (DataType.Field field : structure.fields()) {
            String name = within(path, field.name());
            int index = tuple.indexOf(field.name());
            if (index < 0) {
                return Optional.of("there is no attribute for the field `" + name + "`");
            }
            Type attribute = tuple.attribute(index).type();
            Optional<String> problem =
                    isRead ? whyNotRead(attribute, field.type(), name) : whyNotWritten(field.type(), attribute, name);
            if (problem.isPresent()) {
                return problem;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> mismatch(Type attribute, DataType value, String path) {
        return Optional.of("the attribute `" + path + "` is " + attribute + ", but the script has " + value + " there");
    }

    private static String within(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private static boolean isInteger(Type type) {
        return type instanceof Primitive number && number.isIntegral() && number.bits() <= Long.SIZE;
    }

    private static boolean isFraction(Type type) {
        return type instanceof Primitive number
                && (number.family() == Primitive.Family.FLOAT || number.family() == Primitive.Family.DECIMAL);
    }
}
