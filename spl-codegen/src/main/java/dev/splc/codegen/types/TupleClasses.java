package dev.splc.codegen.types;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.codegen.syntax.Names;
import dev.splc.frontend.type.TupleType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The classes of the tuple types, numbered in the order in which they are first needed. */
public final class TupleClasses {
    /** The method of a tuple class that replaces its changeable attributes by copies. */
    public static final String UNSHARE = "unshare";

    private static final int MOST_CONSTRUCTOR_PARAMETERS = 100;

    /** The names that a tuple type has in Java. */
    record Layout(TupleType type, ClassName className, List<String> fields) {}

    private final String javaPackage;
    private final JavaTypes types;
    private final Map<TupleType, Layout> layouts = new HashMap<>();
    private final IdentityHashMap<TupleType, Layout> layoutsByIdentity = new IdentityHashMap<>();
    private final Deque<Layout> unwritten = new ArrayDeque<>();

    TupleClasses(String javaPackage, JavaTypes types) {
        this.javaPackage = javaPackage;
        this.types = types;
    }

    /** Whether the class has a constructor that takes every attribute. */
    public static boolean hasFullConstructor(TupleType type) {
        return type.size() <= MOST_CONSTRUCTOR_PARAMETERS;
    }

    /** The field that holds an attribute. */
    public JavaExpr attribute(TupleType type, JavaExpr tuple, int index) {
        return tuple.field(layout(type).fields().get(index));
    }

    ClassName className(TupleType type) {
        return layout(type).className();
    }

    List<TypeSpec> build() {
        List<TypeSpec> classes = new ArrayList<>();
        while (!unwritten.isEmpty()) {
            classes.add(new TupleClassWriter(types, unwritten.remove()).write());
        }
        return classes;
    }

    /** Hashing a wide type for each of its attributes would take quadratic time. */
    private Layout layout(TupleType type) {
        return layoutsByIdentity.computeIfAbsent(type, same -> layouts.computeIfAbsent(same, this::plan));
    }

    private Layout plan(TupleType type) {
        Names names = new Names();
        Layout layout = new Layout(
                type,
                ClassName.get(javaPackage, "Tuple" + (layouts.size() + 1)),
                type.names().stream().map(names::fresh).toList());
        unwritten.add(layout);
        return layout;
    }
}
