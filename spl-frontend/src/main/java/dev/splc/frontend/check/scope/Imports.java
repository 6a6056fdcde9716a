package dev.splc.frontend.check.scope;

import dev.splc.frontend.Workspace;
import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a file sees of the namespaces: named uses first, then its own namespace, then wildcard and implicit uses. */
public final class Imports {
    private static final Map<String, Symbol> BUILT_IN_TYPES = builtInTypes();

    /** What people who come from other languages write for a type. */
    private static final Map<String, String> FOREIGN_TYPES = Map.of(
            "int", "int32",
            "long", "int64",
            "float", "float32",
            "double", "float64",
            "bool", "boolean",
            "string", "rstring",
            "String", "rstring");

    private final Origin origin;
    private final List<CompilationUnit.Use> uses;
    private final Set<String> wildcards = new LinkedHashSet<>(Namespaces.IMPLICIT);

    Imports(Origin origin, List<CompilationUnit.Use> uses) {
        this.origin = origin;
        this.uses = uses;
        uses.stream().filter(use -> use.member() == null).forEach(use -> wildcards.add(use.namespace()));
    }

    private static Map<String, Symbol> builtInTypes() {
        Map<String, Symbol> types = new HashMap<>();
        for (Primitive type : Primitive.values()) {
            types.put(type.toString(), new Symbol.TypeName(type));
        }
        types.put("string8", new Symbol.TypeName(Primitive.RSTRING));
        types.put("string16", new Symbol.TypeName(Primitive.USTRING));
        types.put("xml", new Symbol.TypeName(new Type.XmlType("")));
        // Compilations on several threads share these, so they must not be left for first use.
        types.values().forEach(symbol -> ((Symbol.TypeName) symbol).type().get());
        return Map.copyOf(types);
    }

    /** Reports each {@code use} of something that does not exist. */
    public void checkUses() {
        for (CompilationUnit.Use use : uses) {
            Name member = use.member();
            Map<String, Symbol> members = origin.namespaces().membersOf(use.namespace());
            if (!origin.namespaces().exists(use.namespace())) {
                origin.reporter().report(unknownNamespace(use.namespace(), use.span()));
            } else if (member != null && !members.containsKey(member.text())) {
                origin.reporter()
                        .report(
                                CheckCode.UNKNOWN_NAME,
                                member.span(),
                                "namespace `" + use.namespace() + "` has no `" + member.text() + "`",
                                withPlaces(Wording.didYouMean(member.text(), members.keySet())));
            }
        }
    }

    @Nullable
    Symbol find(QualifiedName name) {
        for (List<Symbol> tier : tiers(name)) {
            if (tier.size() > 1 && !tier.stream().allMatch(Symbol.Functions.class::isInstance)) {
                throw origin.reporter()
                        .reject(
                                CheckCode.AMBIGUOUS_NAME,
                                name.span(),
                                "`" + name + "` is declared in several namespaces that this file uses",
                                "write "
                                        + Wording.list(
                                                qualifiedSpellings(name.name().text()), "or"));
            } else if (!tier.isEmpty()) {
                return tier.get(0);
            }
        }
        return name.namespace() == null ? BUILT_IN_TYPES.get(name.name().text()) : null;
    }

    boolean knows(QualifiedName name) {
        return BUILT_IN_TYPES.containsKey(name.name().text())
                || tiers(name).stream().flatMap(List::stream).anyMatch(symbol -> !(symbol instanceof Symbol.Functions));
    }

    /** The functions of a name, in groups from the nearest to the farthest. */
    public List<List<Callable>> functions(QualifiedName name) {
        List<List<Callable>> groups = new ArrayList<>();
        for (List<Symbol> tier : tiers(name)) {
            List<Callable> group = new ArrayList<>();
            for (Symbol symbol : tier) {
                if (symbol instanceof Symbol.Functions functions) {
                    group.addAll(functions.overloads());
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }

    private List<List<Symbol>> tiers(QualifiedName name) {
        String text = name.name().text();
        String namespace = name.namespace();
        if (namespace != null) {
            return List.of(lookUp(List.of(namespace), text));
        }
        List<String> ofDialect =
                origin.compilation().options().dialect2009() ? List.of(Namespaces.DIALECT_2009) : List.of();
        return List.of(
                namedUses(text),
                lookUp(List.of(origin.namespace()), text),
                lookUp(ofDialect, text),
                lookUp(wildcards, text));
    }

    private List<Symbol> lookUp(Collection<String> namespaces, String name) {
        List<Symbol> found = new ArrayList<>();
        for (String namespace : namespaces) {
            addOnce(found, origin.namespaces().membersOf(namespace).get(name));
        }
        return found;
    }

    private List<Symbol> namedUses(String name) {
        List<Symbol> found = new ArrayList<>();
        for (CompilationUnit.Use use : uses) {
            Name member = use.member();
            if (member == null) {
                continue;
            }
            Symbol symbol = origin.namespaces().membersOf(use.namespace()).get(member.text());
            if (member.text().equals(name)) {
                if (symbol == null) {
                    // Nothing else checks the uses of a toolkit's file.
                    checkUses();
                }
                addOnce(found, symbol == null ? new Symbol.Unknown() : symbol);
            } else if (symbol instanceof Symbol.TypeName type) {
                type.enums().stream()
                        .filter(values -> values.values().contains(name))
                        .forEach(values -> addOnce(
                                found,
                                new Symbol.Enumerator(values, values.values().indexOf(name))));
            }
        }
        return found;
    }

    private static void addOnce(List<Symbol> found, @Nullable Symbol symbol) {
        if (symbol != null && !found.contains(symbol)) {
            found.add(symbol);
        }
    }

    Set<String> visibleNames(@Nullable String namespace, Predicate<Symbol> fits) {
        List<Map<String, Symbol>> tables = new ArrayList<>();
        Set<String> names = new HashSet<>();
        if (namespace != null) {
            tables.add(origin.namespaces().membersOf(namespace));
        } else {
            tables.add(BUILT_IN_TYPES);
            tables.add(origin.namespaces().membersOf(origin.namespace()));
            wildcards.forEach(each -> tables.add(origin.namespaces().membersOf(each)));
            uses.stream()
                    .map(CompilationUnit.Use::member)
                    .filter(Objects::nonNull)
                    .forEach(each -> names.add(each.text()));
        }
        tables.forEach(table -> table.forEach((name, symbol) -> {
            if (fits.test(symbol)) {
                names.add(name);
            }
        }));
        return names;
    }

    Rejected rejectUnknown(QualifiedName name, String wanted, Set<String> visible, Reporter reporter) {
        String namespace = name.namespace();
        if (namespace != null && !origin.namespaces().exists(namespace)) {
            return reporter.reject(unknownNamespace(namespace, name.span()));
        }
        String text = name.name().text();
        String hint = hintFor(text, wanted, visible);
        if (hint == null && namespace == null && !wildcards.stream().allMatch(origin.namespaces()::exists)) {
            // It may well be in the missing namespace, which has its own error.
            checkUses();
            return new Rejected();
        }
        // A bare name is far more likely a variable than something of a toolkit.
        boolean isLocal = wanted.equals("name") || wanted.equals("stream");
        return reporter.reject(
                CheckCode.UNKNOWN_NAME,
                name.span(),
                "unknown " + wanted + " `" + name + "`",
                isLocal && namespace == null ? hint : withPlaces(hint));
    }

    private @Nullable String hintFor(String name, String wanted, Set<String> visible) {
        if (wanted.equals("type") && FOREIGN_TYPES.containsKey(name)) {
            return "did you mean `" + FOREIGN_TYPES.get(name) + "`?";
        }
        List<String> elsewhere = qualifiedSpellings(name);
        if (!wanted.equals("name") && !elsewhere.isEmpty() && elsewhere.get(0).contains("::")) {
            return "add `use " + elsewhere.get(0) + ";` at the top of the file";
        }
        return Wording.didYouMean(name, visible);
    }

    private List<String> qualifiedSpellings(String name) {
        return origin.namespaces().names().stream()
                .filter(namespace -> origin.namespaces().membersOf(namespace).containsKey(name))
                .map(namespace -> namespace.isEmpty() ? name : namespace + "::" + name)
                .toList();
    }

    private Diagnostic unknownNamespace(String namespace, Span span) {
        return Diagnostic.of(CheckCode.UNKNOWN_NAMESPACE, span, "unknown namespace `" + namespace + "`")
                .withHint(withPlaces(
                        Wording.didYouMean(namespace, origin.namespaces().names())));
    }

    /** Says where the lookup went, unless there is a likelier cause and no toolkit path to blame. */
    private String withPlaces(@Nullable String hint) {
        Workspace workspace = origin.compilation().workspace();
        if (hint == null) {
            return workspace.whereLooked();
        }
        return workspace.searchPath().isEmpty() ? hint : hint + " (" + workspace.whereLooked() + ")";
    }
}
