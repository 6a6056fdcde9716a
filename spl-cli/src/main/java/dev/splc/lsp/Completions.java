package dev.splc.lsp;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.Prototypes;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The names that fit at a cursor. The editor narrows them down to what has been typed. */
final class Completions {
    private static final List<String> CLAUSES = List.of("logic", "window", "param", "output", "config");

    private final Cursor cursor;
    private final Index index;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    Completions(Cursor cursor, Index index) {
        this.cursor = cursor;
        this.index = index;
    }

    List<CompletionItem> items() {
        switch (cursor.place()) {
            case OPERATOR -> index.fileScope().ifPresent(scope -> addVisible(scope, Completions::isOperator));
            case CLAUSE -> addClausesAfter("");
            case PARAMETER -> {
                operator().ifPresent(this::addParameters);
                addClausesAfter("param");
            }
            case OUTPUT_PORT -> {
                invocation().ifPresent(invoked -> invoked.syntax()
                        .outputs()
                        .forEach(output -> add(
                                portName(output), CompletionItemKind.Event, new Description("an output port", ""))));
                addClausesAfter("output");
            }
            case OUTPUT_ATTRIBUTE -> invocation().flatMap(this::outputType).ifPresent(this::addAttributes);
            case MEMBER -> addMembers();
            case NAME -> addNames();
        }
        return List.copyOf(items.values());
    }

    private static boolean isOperator(Symbol symbol) {
        return symbol instanceof Symbol.PrimitiveOperator || symbol instanceof Symbol.Composite;
    }

    private Optional<Index.Invoked> invocation() {
        return Index.at(index.invocations, cursor.offset()).map(Index.Entry::value);
    }

    private Optional<Symbol> operator() {
        return invocation().map(Index.Invoked::operator).or(() -> index.fileScope()
                .flatMap(scope -> cursor.operator().flatMap(name -> find(scope, name))));
    }

    private Optional<OperatorModel> model() {
        return operator().orElse(null) instanceof Symbol.PrimitiveOperator primitive
                ? Optional.of(primitive.model())
                : Optional.empty();
    }

    private static Optional<Symbol> find(Scope scope, QualifiedName name) {
        return Rejected.attempt(() -> Optional.ofNullable(scope.find(name))).flatMap(found -> found);
    }

    private void addClausesAfter(String clause) {
        CLAUSES.subList(CLAUSES.indexOf(clause) + 1, CLAUSES.size())
                .forEach(word -> add(word, CompletionItemKind.Keyword, new Description("a clause", "")));
    }

    private void addParameters(Symbol operator) {
        if (operator instanceof Symbol.PrimitiveOperator primitive) {
            int ports = invocation()
                    .map(invoked -> invoked.syntax().inputs().size())
                    .orElse(1);
            for (ParameterModel parameter : primitive.model().parameters()) {
                IntStream.range(0, Math.max(1, ports))
                        .forEach(port -> add(
                                parameter.name().replace("#", Integer.toString(port)),
                                CompletionItemKind.Property,
                                Description.of(parameter)));
            }
        } else if (operator instanceof Symbol.Composite composite) {
            for (Definition.Parameter parameter : composite.definition().parameters()) {
                add(
                        parameter.name().text().replace("$", ""),
                        CompletionItemKind.Property,
                        Description.of(parameter, composite.definition()));
            }
        }
        invocation().ifPresent(invoked -> invoked.syntax()
                .parameters()
                .forEach(given -> items.remove(given.label().text())));
    }

    private static String portName(Invocation.Output output) {
        return Objects.requireNonNullElse(output.alias(), output.stream()).text();
    }

    private Optional<TupleType> outputType(Index.Invoked invoked) {
        return invoked.syntax().outputs().stream()
                .filter(output -> portName(output).equals(cursor.label())
                        || output.stream().text().equals(cursor.label()))
                .findFirst()
                .flatMap(output -> Description.streamType(
                        index.declarations.get(output.stream().span())));
    }

    private void addAttributes(TupleType type) {
        type.attributes()
                .forEach(attribute -> add(attribute.name(), CompletionItemKind.Field, Description.of(attribute)));
    }

    private void addMembers() {
        int end = cursor.targetEnd();
        Symbol owner =
                Index.at(index.lookups, end).map(use -> use.value().symbol()).orElse(null);
        if (owner instanceof Symbol.Composite composite) {
            Scope statics = composite.statics();
            statics.ownNames().forEach(name -> addSymbol(name, Objects.requireNonNull(statics.own(name))));
        } else if (owner instanceof Symbol.TypeName name) {
            if (Rejected.attempt(name.type()::get).orElse(null) instanceof Type.EnumType type) {
                type.values()
                        .forEach(value ->
                                add(value, CompletionItemKind.EnumMember, new Description(type.toString(), "")));
            }
        } else if (owner instanceof Symbol.InputName input) {
            addAttributes(input.port().type());
        } else if (Index.at(index.types, end).map(Index.Entry::value).orElse(null) instanceof TupleType type) {
            addAttributes(type);
        }
    }

    private void addNames() {
        List<String> words = model().filter(model -> cursor.clause().equals("param"))
                .flatMap(model -> model.parameter(cursor.label()))
                .map(ParameterModel::words)
                .orElse(List.of());
        if (!words.isEmpty()) {
            words.forEach(word ->
                    add(word, CompletionItemKind.EnumMember, new Description("a value of " + cursor.label(), "")));
            return;
        }
        Optional<Scope> scope = Index.at(index.lookups, cursor.offset())
                .map(use -> use.value().scope())
                .or(() -> invocation().map(Index.Invoked::scope))
                .or(index::fileScope);
        scope.ifPresent(this::addInputAttributes);
        if (cursor.clause().equals("output")) {
            model().ifPresent(model -> model.outputFunctions()
                    .forEach(function -> add(
                            Prototypes.nameOf(function.prototype()),
                            CompletionItemKind.Function,
                            new Description(function.prototype(), function.doc()))));
        }
        scope.ifPresent(found -> {
            addVisible(
                    found,
                    symbol -> isUsable(symbol)
                            && !(symbol instanceof Symbol.Functions || symbol instanceof Symbol.TypeName));
            addVisible(found, this::isUsable);
        });
    }

    private void addInputAttributes(Scope scope) {
        for (String name : new TreeSet<>(scope.visibleNames(cursor.named(""), Symbol.InputName.class::isInstance))) {
            Description.streamType(scope.findLocal(cursor.named(name))).ifPresent(this::addAttributes);
        }
    }

    private boolean isUsable(Symbol symbol) {
        // A block's scope goes on to gain the variables that are declared after the cursor.
        return symbol instanceof Symbol.Local local
                ? local.variable().span().start() < cursor.offset()
                : !(isOperator(symbol) || symbol instanceof Symbol.Refused || symbol instanceof Symbol.InstanceName);
    }

    private void addVisible(Scope scope, Predicate<Symbol> fits) {
        for (String name : new TreeSet<>(scope.visibleNames(cursor.named(""), fits))) {
            find(scope, cursor.named(name)).filter(fits).ifPresent(symbol -> addSymbol(name, symbol));
        }
    }

    private void addSymbol(String name, Symbol symbol) {
        add(name, kindOf(symbol), Description.of(name, symbol, index.docOf(symbol)));
    }

    private static CompletionItemKind kindOf(Symbol symbol) {
        if (isOperator(symbol)) {
            return CompletionItemKind.Class;
        } else if (symbol instanceof Symbol.Functions) {
            return CompletionItemKind.Function;
        } else if (symbol instanceof Symbol.TypeName) {
            return CompletionItemKind.Struct;
        } else if (symbol instanceof Symbol.Enumerator) {
            return CompletionItemKind.EnumMember;
        }
        return Description.streamType(symbol).isPresent() ? CompletionItemKind.Event : CompletionItemKind.Variable;
    }

    /** The first item of a name stays, and earlier items sort first. */
    private void add(String name, CompletionItemKind kind, Description description) {
        CompletionItem item = new CompletionItem(name);
        item.setKind(kind);
        item.setDetail(description.code().lines().findFirst().orElse(""));
        if (!description.prose().isEmpty()) {
            item.setDocumentation(description.prose());
        }
        item.setSortText(Integer.toString(100_000 + items.size()));
        item.setTextEdit(Either.forLeft(new TextEdit(cursor.replaced(), name)));
        items.putIfAbsent(name, item);
    }
}
