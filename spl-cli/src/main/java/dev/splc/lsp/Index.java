package dev.splc.lsp;

import dev.splc.doc.SplDoc;
import dev.splc.frontend.ast.CompilationUnit;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.Listener;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the checker found out about one file, and where the things that it mentions are declared. */
final class Index implements Listener {
    record Lookup(@Nullable Symbol symbol, Scope scope) {}

    record Invoked(Invocation syntax, Symbol operator, Scope scope) {}

    /** Something that is known about a stretch of the file. */
    record Entry<T>(Span span, T value) {}

    /** Of a composite with several instances, these hold what the first one gave. */
    final Map<Span, Symbol> declarations = new LinkedHashMap<>();

    final Map<Span, Lookup> lookups = new LinkedHashMap<>();
    final Map<Span, Callable> calls = new LinkedHashMap<>();
    final Map<Span, Invoked> invocations = new LinkedHashMap<>();
    final Map<Span, Type> types = new LinkedHashMap<>();
    final Map<Span, TupleType.Attribute> attributes = new LinkedHashMap<>();

    private final String file;
    private final IdentityHashMap<Symbol, Span> symbolPlaces = new IdentityHashMap<>();
    private final IdentityHashMap<TupleType.Attribute, Span> attributePlaces = new IdentityHashMap<>();
    private final Map<Span, String> docs = new HashMap<>();
    private @Nullable Scope fileScope;

    Index(String file) {
        this.file = file;
    }

    @Override
    public void parsed(CompilationUnit unit, Scope scope) {
        if (unit.file().name().equals(file)) {
            fileScope = scope;
        }
        for (Definition definition : unit.definitions()) {
            if (definition instanceof Definition.TypeDefinition type) {
                document(type.name(), type.doc());
            } else if (definition instanceof Definition.Composite composite) {
                documentMembers(composite);
            }
        }
    }

    private void documentMembers(Definition.Composite composite) {
        SplDoc doc = SplDoc.parse(composite.doc());
        composite.types().forEach(type -> document(type.name(), type.doc()));
        composite
                .inputs()
                .forEach(port ->
                        document(port.name(), doc.about("input", port.name().text())));
        composite
                .parameters()
                .forEach(each ->
                        document(each.name(), doc.about("param", each.name().text())));
        composite.graph().forEach(each -> each.outputs().forEach(output -> document(output.stream(), each.doc())));
    }

    private void document(Name name, @Nullable String doc) {
        if (doc != null) {
            docs.put(name.span(), doc);
        }
    }

    @Override
    public void declared(Name name, Symbol symbol) {
        symbolPlaces.put(symbol, name.span());
        keep(declarations, name.span(), symbol);
    }

    @Override
    public void lookedUp(QualifiedName name, @Nullable Symbol symbol, Scope scope) {
        keep(lookups, name.span(), new Lookup(symbol, scope));
    }

    @Override
    public void called(QualifiedName name, Callable function) {
        keep(calls, name.span(), function);
    }

    @Override
    public void invoked(Invocation invocation, Symbol operator, Scope scope) {
        keep(invocations, invocation.span(), new Invoked(invocation, operator, scope));
    }

    @Override
    public void typed(Expression expression, Type type) {
        keep(types, expression.span(), type);
    }

    @Override
    public void attributeDeclared(Name name, TupleType.Attribute attribute) {
        attributePlaces.put(attribute, name.span());
        keep(attributes, name.span(), attribute);
    }

    @Override
    public void attributeUsed(Name name, TupleType.Attribute attribute) {
        keep(attributes, name.span(), attribute);
    }

    private <T> void keep(Map<Span, T> table, Span span, T value) {
        if (span.file().name().equals(file)) {
            table.putIfAbsent(span, value);
        }
    }

    /** The shortest entry that holds an offset or ends at it. */
    static <T> Optional<Entry<T>> at(Map<Span, T> table, int offset) {
        return table.entrySet().stream()
                .filter(entry -> covers(entry.getKey(), offset))
                .min(Comparator.comparingInt(
                        entry -> entry.getKey().end() - entry.getKey().start()))
                .map(entry -> new Entry<>(entry.getKey(), entry.getValue()));
    }

    static boolean covers(Span span, int offset) {
        return span.start() <= offset && offset <= span.end();
    }

    /** Empty if the application could not be loaded. */
    Optional<Scope> fileScope() {
        return Optional.ofNullable(fileScope);
    }

    @Nullable
    Span placeOf(Symbol symbol) {
        return symbolPlaces.get(symbol);
    }

    @Nullable
    Span placeOf(TupleType.Attribute attribute) {
        return attributePlaces.get(attribute);
    }

    String docOf(Symbol symbol) {
        return docs.getOrDefault(symbolPlaces.get(symbol), "");
    }
}
