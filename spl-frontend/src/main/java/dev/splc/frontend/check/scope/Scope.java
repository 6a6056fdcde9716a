package dev.splc.frontend.check.scope;

import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Compilation;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Declarations, inside those of an enclosing scope. The outermost scope of a file also sees what the file imports. */
public final class Scope {
    private final @Nullable Scope parent;
    private final Origin origin;
    private final Imports imports;
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    private final Map<String, Span> places = new HashMap<>();

    private Scope(@Nullable Scope parent, Origin origin, Imports imports) {
        this.parent = parent;
        this.origin = origin;
        this.imports = imports;
    }

    public static Scope ofFile(Origin origin, List<CompilationUnit.Use> uses) {
        return new Scope(null, origin, new Imports(origin, uses));
    }

    public Scope child() {
        return child(origin);
    }

    public Scope child(Origin inner) {
        return new Scope(this, inner, imports);
    }

    /** The outermost scope around this one, reporting as this one does. */
    public Scope file() {
        return new Scope(null, origin, imports);
    }

    public Origin origin() {
        return origin;
    }

    public Reporter reporter() {
        return origin.reporter();
    }

    public Compilation compilation() {
        return origin.compilation();
    }

    public Imports imports() {
        return imports;
    }

    /** Declares a name from the source, reporting a clash with another in this scope. */
    public void declare(Name name, Symbol symbol) {
        compilation().listener().declared(name, symbol);
        Symbol earlier = symbols.putIfAbsent(name.text(), symbol);
        Span first = places.putIfAbsent(name.text(), name.span());
        boolean repeatedEnum = symbol instanceof Symbol.Enumerator && symbol.equals(earlier);
        if (earlier != null && !repeatedEnum) {
            Diagnostic clash = Diagnostic.of(
                    CheckCode.DUPLICATE_NAME,
                    name.span(),
                    "`" + name.text() + "` is already " + earlier.kind() + " here");
            reporter().report(first == null ? clash : clash.withNote(first, "the first declaration"));
        }
    }

    /** Binds a name that the compiler brings into scope, replacing any other. */
    public void bind(String name, Symbol symbol) {
        symbols.put(name, symbol);
    }

    /** What this very scope declares under the name. */
    public @Nullable Symbol own(String name) {
        return symbols.get(name);
    }

    public Set<String> ownNames() {
        return Collections.unmodifiableSet(symbols.keySet());
    }

    /** The innermost meaning of a name, or null. */
    public @Nullable Symbol find(QualifiedName name) {
        Symbol local = findLocal(name);
        Symbol symbol = local != null ? local : imports.find(name);
        compilation().listener().lookedUp(name, symbol, this);
        return symbol;
    }

    /** Whether a name has any meaning other than a function's, which a value does not hide. */
    public boolean knows(QualifiedName name) {
        return findLocal(name) != null || imports.knows(name);
    }

    /** The meaning of a name in the scopes inside the file, or null. */
    public @Nullable Symbol findLocal(QualifiedName name) {
        for (Scope scope = this; scope != null && name.namespace() == null; scope = scope.parent) {
            Symbol symbol = scope.symbols.get(name.name().text());
            if (symbol != null) {
                return symbol;
            }
        }
        return null;
    }

    /** The output port of this name, even where an input of the same name hides it. */
    public Optional<Symbol.OutputName> outputNamed(String name) {
        if (symbols.get(name) instanceof Symbol.OutputName port) {
            return Optional.of(port);
        }
        return parent == null ? Optional.empty() : parent.outputNamed(name);
    }

    /** The meaning of a name that must have one; {@code wanted} is for the message, as in "type". */
    public Symbol resolve(QualifiedName name, String wanted, Predicate<Symbol> fits) {
        Symbol symbol = find(name);
        if (symbol == null) {
            throw imports.rejectUnknown(name, wanted, visibleNames(name, fits), reporter());
        }
        return usable(symbol, name.span());
    }

    /** Rejects the symbols that stand for a failure. */
    public Symbol usable(Symbol symbol, Span use) {
        if (symbol instanceof Symbol.Unknown) {
            throw new Rejected();
        } else if (symbol instanceof Symbol.Refused refused) {
            throw reporter().reject(refused.code(), use, refused.reason());
        }
        return symbol;
    }

    public Rejected rejectKind(QualifiedName name, Symbol symbol, String wanted) {
        return reporter()
                .reject(
                        CheckCode.WRONG_KIND_OF_NAME,
                        name.span(),
                        "`" + name + "` is " + symbol.kind() + ", not " + wanted);
    }

    /** The names that could stand in the place of the given one. */
    public Set<String> visibleNames(QualifiedName name, Predicate<Symbol> fits) {
        Set<String> names = new HashSet<>(imports.visibleNames(name.namespace(), fits));
        for (Scope scope = this; scope != null && name.namespace() == null; scope = scope.parent) {
            scope.symbols.forEach((text, symbol) -> {
                if (fits.test(symbol)) {
                    names.add(text);
                }
            });
        }
        return names;
    }
}
