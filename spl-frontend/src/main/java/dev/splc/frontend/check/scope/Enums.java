package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The enums that are written inside a type. Their values belong to the scope around the declaration. */
public final class Enums {
    private Enums() {}

    public static Type.EnumType typeOf(TypeSyntax.EnumOf syntax) {
        return new Type.EnumType(syntax.values().stream().map(Name::text).toList());
    }

    /** Gives each enum value in the type to the scope that takes it, and returns the enums. */
    public static List<Type.EnumType> declare(TypeSyntax type, BiConsumer<Name, Symbol> scope) {
        List<Type.EnumType> found = new ArrayList<>();
        if (type instanceof TypeSyntax.EnumOf syntax) {
            Type.EnumType values = typeOf(syntax);
            found.add(values);
            for (Name value : syntax.values()) {
                scope.accept(
                        value, new Symbol.Enumerator(values, values.values().indexOf(value.text())));
            }
        }
        parts(type).forEach(part -> found.addAll(declare(part, scope)));
        return found;
    }

    private static List<TypeSyntax> parts(TypeSyntax type) {
        if (type instanceof TypeSyntax.ListOf list) {
            return List.of(list.element());
        } else if (type instanceof TypeSyntax.SetOf set) {
            return List.of(set.element());
        } else if (type instanceof TypeSyntax.MapOf map) {
            return List.of(map.key(), map.value());
        } else if (type instanceof TypeSyntax.OptionalOf optional) {
            return List.of(optional.value());
        } else if (type instanceof TypeSyntax.TupleOf tuple) {
            return tuple.attributes().stream().map(TypeSyntax.Attribute::type).toList();
        } else if (type instanceof TypeSyntax.Extension extension) {
            return extension.parts();
        }
        return List.of();
    }
}
