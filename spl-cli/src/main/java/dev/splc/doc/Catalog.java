package dev.splc.doc;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.check.Listener;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Gathers, while a program is checked, what its pages show. */
public final class Catalog implements Listener {
    private final Map<String, List<Definition>> namespaces = new TreeMap<>();
    private final IdentityHashMap<Invocation, Symbol.Composite> composites = new IdentityHashMap<>();

    @Override
    public void parsed(CompilationUnit unit, Scope scope) {
        namespaces.computeIfAbsent(unit.namespace(), name -> new ArrayList<>()).addAll(unit.definitions());
    }

    @Override
    public void invoked(Invocation invocation, Symbol operator, Scope scope) {
        boolean throughParameter = invocation.operator().name().text().startsWith("$");
        if (operator instanceof Symbol.Composite composite && !throughParameter) {
            composites.put(invocation, composite);
        }
    }

    Set<String> namespaces() {
        return namespaces.keySet();
    }

    /** The application's own definitions of one kind, by name. */
    <T extends Definition> List<T> members(String namespace, Class<T> kind) {
        return namespaces.getOrDefault(namespace, List.of()).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .sorted(Comparator.comparing(member -> member.name().text()))
                .toList();
    }

    Optional<Symbol.Composite> compositeOf(Invocation invocation) {
        return Optional.ofNullable(composites.get(invocation));
    }

    boolean hasPage(Symbol.Composite composite) {
        return members(composite.namespace(), Definition.Composite.class).stream()
                .anyMatch(each -> each.name().equals(composite.definition().name()));
    }
}
