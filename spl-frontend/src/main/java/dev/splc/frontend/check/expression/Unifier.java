package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the values of a prototype's type and bound variables from the arguments of a call. */
final class Unifier {
    private final Prototype prototype;
    private final String namespace;
    private final ExpressionChecker checker;
    private final Map<String, Type> types = new HashMap<>();
    private final Map<String, Integer> bounds = new HashMap<>();

    Unifier(Prototype prototype, String namespace, ExpressionChecker checker) {
        this.namespace = namespace;
        this.prototype = prototype;
        this.checker = checker;
    }

    /** The head that the arguments suggest. Whether they all convert to its parameters is for the caller to test. */
    Optional<Overloads.Head> instantiate(List<Optional<Expr>> arguments) {
        List<Prototype.Formal> formals = prototype.formals();
        if (formals.size() != arguments.size()) {
            return Optional.empty();
        }
        // Literals come last, since they can take the type that the other arguments fix.
        for (boolean literals : new boolean[] {false, true}) {
            for (int i = 0; i < formals.size(); i++) {
                TypeSyntax pattern = formals.get(i).type();
                arguments
                        .get(i)
                        .filter(value -> checker.conversions().isFlexible(value) == literals)
                        .ifPresent(value -> bind(pattern, value.type()));
            }
        }
        boolean complete = bounds.keySet().containsAll(prototype.boundFormals())
                && prototype.typeFormals().stream()
                        .allMatch(each -> satisfies(types.get(each.name()), each.constraint()));
        return complete ? Optional.of(head()) : Optional.empty();
    }

    private Overloads.Head head() {
        Scope scope = Scope.ofFile(checker.scope().origin().inNamespace(namespace), List.of());
        Span span = prototype.returnType().span();
        types.forEach((name, type) -> scope.bind(name, new Symbol.TypeName(type)));
        bounds.forEach((name, bound) ->
                scope.bind(name, new Symbol.Value(Lazy.known(new Expr.Constant(Primitive.INT32, bound, span)))));
        TypeResolver resolver = new TypeResolver(scope);
        return new Overloads.Head(
                prototype.name(),
                prototype.formals().stream()
                        .map(each -> resolver.resolve(each.type()))
                        .toList(),
                prototype.formals().stream().map(Prototype.Formal::mutable).toList(),
                resolver.resolve(prototype.returnType()),
                prototype.stateful(),
                prototype.typeFormals().stream()
                        .map(each -> Objects.requireNonNull(types.get(each.name())))
                        .toList());
    }

    /** The first argument to reach a variable decides it. */
    private void bind(TypeSyntax pattern, Type type) {
        if (pattern instanceof TypeSyntax.Named named) {
            String name = named.name().toString();
            if (prototype.typeFormals().stream().anyMatch(each -> each.name().equals(name))) {
                types.putIfAbsent(name, type);
            } else if (type instanceof Type.BoundedString string) {
                bind(named.bound(), string.bound());
            }
        } else if (pattern instanceof TypeSyntax.ListOf list && type instanceof Type.ListType actual) {
            bind(list.element(), actual.element());
            bind(list.bound(), actual.bound());
        } else if (pattern instanceof TypeSyntax.SetOf set && type instanceof Type.SetType actual) {
            bind(set.element(), actual.element());
            bind(set.bound(), actual.bound());
        } else if (pattern instanceof TypeSyntax.MapOf map && type instanceof Type.MapType actual) {
            bind(map.key(), actual.key());
            bind(map.value(), actual.value());
            bind(map.bound(), actual.bound());
        } else if (pattern instanceof TypeSyntax.OptionalOf optional) {
            bind(optional.value(), Types.withoutOptional(type));
        } else if (pattern instanceof TypeSyntax.TupleOf tuple && type instanceof TupleType actual) {
            for (TypeSyntax.Attribute attribute : tuple.attributes()) {
                int index = actual.indexOf(attribute.name().text());
                if (index >= 0) {
                    bind(attribute.type(), actual.attribute(index).type());
                }
            }
        }
    }

    private void bind(@Nullable Expression pattern, int bound) {
        if (pattern instanceof Expression.Reference variable && bound != Type.UNBOUNDED) {
            bounds.putIfAbsent(variable.name().toString(), bound);
        }
    }

    /** Throws {@link IllegalArgumentException} if there is no such constraint. */
    static boolean satisfies(@Nullable Type type, String constraint) {
        if (type == null) {
            return false;
        }
        return switch (constraint) {
            case "any" -> true;
            case "collection" -> type instanceof Type.CollectionType;
            case "complex" -> Types.isComplex(type);
            case "composite" -> !type.isPrimitive();
            case "decimal" -> Types.is(type, Primitive.Family.DECIMAL);
            case "enum" -> type instanceof Type.EnumType;
            case "float" -> Types.is(type, Primitive.Family.FLOAT);
            case "floatingpoint" -> Types.is(type, Primitive.Family.FLOAT) || Types.is(type, Primitive.Family.DECIMAL);
            case "integral" -> type.isIntegral();
            case "list" -> type instanceof Type.ListType;
            case "map" -> type instanceof Type.MapType;
            case "numeric" -> type.isNumeric();
            case "optional" -> type instanceof Type.OptionalType;
            case "ordered" -> type.isOrdered();
            case "primitive" -> type.isPrimitive();
            case "set" -> type instanceof Type.SetType;
            case "string" -> type.isString();
            case "tuple" -> type instanceof TupleType;
            case "xml" -> type instanceof Type.XmlType;
            default -> throw new IllegalArgumentException("`" + constraint + "` is not a constraint such as `any`");
        };
    }
}
