package dev.splc.codegen.binding;

import dev.splc.codegen.types.Carriers;
import dev.splc.codegen.types.JavaTypes;
import dev.splc.frontend.JavaFunction;
import dev.splc.frontend.ast.Prototype;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SpecialisedBy;
import dev.splc.runtime.collection.SplCollection;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.collection.SplSet;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.Ref;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.ValueType;
import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which Java types may stand for the types of one prototype. */
final class JavaCarriers {
    /** The class that all values under a constraint share, where it is not just Object. */
    private static final Map<String, Class<?>> BOUNDS = Map.of(
            "tuple", Tuple.class,
            "list", SplList.class,
            "set", SplSet.class,
            "map", SplMap.class,
            "collection", SplCollection.class);

    private static final Set<String> NUMERIC =
            Set.of("numeric", "integral", "float", "floatingpoint", "decimal", "complex");

    private final Map<Type, Prototype.TypeFormal> variables = new LinkedHashMap<>();

    /** What each of the method's type variables has stood for so far. */
    private final Map<TypeVariable<?>, Type> meanings = new HashMap<>();

    JavaCarriers(JavaFunction.Head head) {
        for (int i = 0; i < head.variables().size(); i++) {
            variables.put(
                    head.variables().get(i), head.prototype().typeFormals().get(i));
        }
    }

    /** Whether a parameter can take the descriptor of a type variable. */
    boolean describes(java.lang.reflect.Type java, Type variable) {
        boolean isNumeric =
                NUMERIC.contains(Objects.requireNonNull(variables.get(variable)).constraint());
        return (raw(java) == ValueType.class
                        || raw(java).isAnnotationPresent(SpecialisedBy.class)
                        || (isNumeric && raw(java) == NumericType.class))
                && argumentsFit(java, List.of(variable));
    }

    boolean takes(java.lang.reflect.Type java, Type type, boolean mutable) {
        if (!mutable || changesInPlace(type)) {
            return isPrimitive(type) ? java.equals(carrier(type)) : accepts(java, type);
        }
        return isPrimitive(type)
                ? raw(java).getName().equals(Ref.class.getPackageName() + "." + prefix(type) + "Ref")
                : raw(java) == Ref.class && argumentsFit(java, List.of(type));
    }

    boolean returns(java.lang.reflect.Type java, Type type) {
        if (isPrimitive(type) || type == Primitive.VOID) {
            return java.equals(carrier(type));
        }
        // Java unboxes what is declared as a type variable, but not an Object.
        return !java.equals(Object.class) && accepts(java, type);
    }

    /** Whether every boxed value of the type is assignable to the Java type. */
    private boolean accepts(java.lang.reflect.Type java, Type type) {
        if (java instanceof TypeVariable<?> variable) {
            return standsFor(variable, type);
        } else if (type instanceof Type.OptionalType optional) {
            return accepts(java, optional.value());
        } else if (variables.containsKey(type)) {
            return java.equals(Object.class) || (raw(java) == carrier(type) && hasOnlyWildcards(java));
        } else if (type instanceof Type.ListType list && raw(java) == SplList.class) {
            return argumentsFit(java, List.of(list.element()));
        }
        return raw(java) == boxed(carrier(type)) && argumentsFit(java, partsOf(type));
    }

    private boolean argumentsFit(java.lang.reflect.Type java, List<Type> parts) {
        return !(java instanceof ParameterizedType generic)
                || IntStream.range(0, generic.getActualTypeArguments().length)
                        .allMatch(i -> isArgument(generic.getActualTypeArguments()[i], parts.get(i)));
    }

    /** Type arguments are invariant, so a class may stand only for a type that is always exactly that class. */
    private boolean isArgument(java.lang.reflect.Type java, Type type) {
        if (java instanceof WildcardType wildcard) {
            java.lang.reflect.Type bound = wildcard.getUpperBounds()[0];
            return wildcard.getLowerBounds().length == 0 && (bound.equals(Object.class) || accepts(bound, type));
        } else if (java instanceof TypeVariable<?> variable) {
            return standsFor(variable, type);
        } else if (type instanceof Type.OptionalType optional) {
            return isArgument(java, optional.value());
        }
        return hasOneClass(type)
                && raw(java) == boxed(carrier(type))
                && (java instanceof ParameterizedType generic
                        ? Stream.of(generic.getActualTypeArguments()).noneMatch(WildcardType.class::isInstance)
                        : raw(java).getTypeParameters().length == 0)
                && argumentsFit(java, partsOf(type));
    }

    private boolean standsFor(TypeVariable<?> variable, Type type) {
        Type present = type instanceof Type.OptionalType optional ? optional.value() : type;
        return (variables.containsKey(present) || present instanceof TupleType)
                && meanings.computeIfAbsent(variable, unused -> present).equals(present)
                && Stream.of(variable.getBounds())
                        .allMatch(bound -> bound.equals(Object.class)
                                || (raw(bound) == carrier(present) && hasOnlyWildcards(bound)));
    }

    private boolean hasOneClass(Type type) {
        if (type instanceof Type.OptionalType optional) {
            return hasOneClass(optional.value());
        }
        return !variables.containsKey(type) && !(type instanceof TupleType) && carrier(type) != SplList.class;
    }

    private static boolean hasOnlyWildcards(java.lang.reflect.Type java) {
        return !(java instanceof ParameterizedType generic)
                || Stream.of(generic.getActualTypeArguments())
                        .allMatch(argument -> argument.getTypeName().equals("?"));
    }

    private static List<Type> partsOf(Type type) {
        if (type instanceof Type.MapType map) {
            return List.of(map.key(), map.value());
        }
        return type instanceof Type.CollectionType collection ? List.of(collection.element()) : List.of();
    }

    private boolean changesInPlace(Type type) {
        return variables.containsKey(type)
                ? carrier(type) != Object.class
                : Carriers.isChangeable(type) && !(type instanceof Type.OptionalType);
    }

    private boolean isPrimitive(Type type) {
        return !variables.containsKey(type) && Carriers.of(type) != Carriers.Kind.OBJECT;
    }

    private static String prefix(Type type) {
        return Carriers.of(type).suffix();
    }

    /** The narrowest class that holds every value of the type. */
    private Class<?> carrier(Type type) {
        Prototype.TypeFormal variable = variables.get(type);
        if (variable != null) {
            return BOUNDS.getOrDefault(variable.constraint(), Object.class);
        } else if (type instanceof Type.ListType list && variables.containsKey(list.element())) {
            return SplList.class;
        } else if (type instanceof Type.OptionalType optional) {
            return boxed(carrier(optional.value()));
        }
        return JavaTypes.rawClass(type);
    }

    private static Class<?> boxed(Class<?> type) {
        return MethodType.methodType(type).wrap().returnType();
    }

    private static Class<?> raw(java.lang.reflect.Type java) {
        if (java instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        return java instanceof Class<?> plain ? plain : Void.class;
    }

    String spellVariables() {
        return variables.isEmpty()
                ? ""
                : variables.keySet().stream()
                        .map(type -> spell(type) + spellBound(carrier(type)))
                        .collect(Collectors.joining(", ", "<", "> "));
    }

    private static String spellBound(Class<?> bound) {
        String wildcards = String.join(", ", Collections.nCopies(bound.getTypeParameters().length, "?"));
        return bound == Object.class
                ? ""
                : " extends " + bound.getSimpleName() + (wildcards.isEmpty() ? "" : "<" + wildcards + ">");
    }

    String spellParameter(Type type, boolean mutable) {
        if (!mutable || changesInPlace(type)) {
            return spell(type);
        }
        return isPrimitive(type) ? prefix(type) + "Ref" : "Ref<" + spellArgument(type) + ">";
    }

    String spell(Type type) {
        Prototype.TypeFormal variable = variables.get(type);
        if (variable != null) {
            return variable.name();
        } else if (type instanceof Type.OptionalType optional) {
            return isPrimitive(optional.value()) ? carrier(type).getSimpleName() : spell(optional.value());
        }
        return carrier(type).getSimpleName()
                + (carrier(type).getTypeParameters().length == 0
                        ? ""
                        : partsOf(type).stream().map(this::spellArgument).collect(Collectors.joining(", ", "<", ">")));
    }

    private String spellArgument(Type type) {
        if (isPrimitive(type)) {
            return boxed(carrier(type)).getSimpleName();
        }
        String spelt = spell(type);
        return variables.containsKey(type) || (hasOneClass(type) && !spelt.contains("?"))
                ? spelt
                : "? extends " + spelt;
    }
}
