package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The top-level declarations of the application and its toolkits. */
public final class Namespaces {
    /** The namespaces that every file uses without saying so. */
    static final List<String> IMPLICIT = List.of(
            "spl",
            "spl.adapter",
            "spl.collection",
            "spl.control",
            "spl.eventtime",
            "spl.math",
            "spl.relational",
            "spl.string",
            "spl.test",
            "spl.time",
            "spl.utility",
            "spl.XML");

    /** Its functions go before the standard ones of the same name when the 2009 dialect is chosen. */
    static final String DIALECT_2009 = "spl.dialect2009";

    private static final String PREFIX_2009 = "com.ibm.spl";

    private final Map<String, Map<String, Symbol>> members = new TreeMap<>();
    private final Map<String, Span> places = new HashMap<>();

    public void open(String namespace) {
        members.computeIfAbsent(namespace, name -> new LinkedHashMap<>());
    }

    /** Adds a member, and returns the one that it clashes with, if any. Functions of one name are overloads. */
    public @Nullable Symbol add(String namespace, String name, Symbol symbol) {
        Map<String, Symbol> table = members.computeIfAbsent(namespace, key -> new LinkedHashMap<>());
        Symbol earlier = table.putIfAbsent(name, symbol);
        if (earlier instanceof Symbol.Functions old && symbol instanceof Symbol.Functions more) {
            List<Callable> all = new ArrayList<>(old.overloads());
            all.addAll(more.overloads());
            table.put(name, new Symbol.Functions(all));
            return null;
        }
        return symbol instanceof Symbol.Enumerator && symbol.equals(earlier) ? null : earlier;
    }

    /** Adds a member from the source, reporting a clash. */
    public void declare(String namespace, Name name, Symbol symbol, Reporter reporter) {
        Symbol earlier = add(namespace, name.text(), symbol);
        Span first = places.putIfAbsent(namespace + "::" + name.text(), name.span());
        if (earlier != null) {
            Diagnostic clash = Diagnostic.of(
                    CheckCode.DUPLICATE_NAME,
                    name.span(),
                    "`" + name.text() + "` is already " + earlier.kind() + " in this namespace");
            reporter.report(first == null ? clash : clash.withNote(first, "the first declaration"));
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(members.keySet());
    }

    public boolean exists(String namespace) {
        String name = canonical(namespace);
        return members.containsKey(name) || IMPLICIT.contains(name);
    }

    public Map<String, Symbol> membersOf(String namespace) {
        return members.getOrDefault(canonical(namespace), Map.of());
    }

    private String canonical(String namespace) {
        boolean spelt2009 = namespace.equals(PREFIX_2009) || namespace.startsWith(PREFIX_2009 + ".");
        return spelt2009 && !members.containsKey(namespace)
                ? "spl" + namespace.substring(PREFIX_2009.length())
                : namespace;
    }
}
