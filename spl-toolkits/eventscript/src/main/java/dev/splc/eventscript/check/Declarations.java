package dev.splc.eventscript.check;

import dev.splc.eventscript.ast.Declaration;
import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.ast.Name;
import dev.splc.eventscript.ast.TypeSyntax;
import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.ExternalFunction;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.model.Value;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The events, types and functions of a script. */
final class Declarations {
    final TypeNames types = new TypeNames();
    final Map<String, ExternalFunction> functions = new LinkedHashMap<>();
    final List<Script.Input> inputs = new ArrayList<>();
    final Map<String, Script.Output> outputs = new LinkedHashMap<>();

    /** The events that markers match, and their types. */
    final List<String> symbols = new ArrayList<>();

    final List<DataType> symbolTypes = new ArrayList<>();

    /** The first group clause; empty if there is none. */
    final List<DataType> key = new ArrayList<>();

    private final Reporter reporter;
    private final Map<String, Span> inputNames = new HashMap<>();
    private final Map<String, Span> outputNames = new HashMap<>();
    private final Map<String, Span> functionNames = new HashMap<>();
    private @Nullable Span firstKey;

    Declarations(List<Declaration> declarations, Reporter reporter) {
        this.reporter = reporter;
        // Only types must be declared before their use.
        declareAll(declarations, Declaration.TypeName.class, type -> types.declare(type, reporter));
        declareAll(declarations, Declaration.External.class, this::declareFunction);
        if (!reporter.hasErrors()) {
            declareAll(declarations, Declaration.In.class, this::declareInput);
            declareAll(declarations, Declaration.Out.class, this::declareOutput);
        }
    }

    private static <T> void declareAll(List<Declaration> declarations, Class<T> kind, Consumer<T> declare) {
        declarations.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .forEach(each -> Rejected.survives(() -> declare.accept(each)));
    }

    private void declareFunction(Declaration.External function) {
        reporter.requireNew("a function", function.name(), functionNames);
        boolean isVoid = function.result() instanceof TypeSyntax.Named named
                && named.name().text().equals("void");
        functions.put(
                function.name().text(),
                new ExternalFunction(
                        function.name().text(),
                        Rejected.each(function.parameters(), each -> types.resolve(each, reporter)),
                        isVoid ? DataType.Structure.EMPTY : types.resolve(function.result(), reporter),
                        function.target().text(),
                        function.target().span()));
    }

    private void declareOutput(Declaration.Out output) {
        Name name = unreserved(output.name());
        reporter.requireNew("an output event", name, outputNames);
        outputs.put(name.text(), new Script.Output(name.text(), types.resolve(output.type(), reporter), name.span()));
    }

    private void declareInput(Declaration.In input) {
        Name name = unreserved(input.name());
        reporter.requireNew("an input event", name, inputNames);
        DataType type = types.resolve(input.type(), reporter);
        Values values = new Values(this, new ClauseScope(name.text(), type, reporter), reporter);
        List<Script.Case> cases = input.cases().isEmpty()
                ? List.of(new Script.Case(Optional.empty(), symbol(name, type)))
                : Rejected.each(
                        input.cases(),
                        each -> new Script.Case(
                                each.condition().map(values::condition), symbol(unreserved(each.event()), type)));
        inputs.add(new Script.Input(name.text(), type, cases, key(input.key(), values), name.span()));
    }

    private int symbol(Name name, DataType type) {
        int symbol = symbols.indexOf(name.text());
        if (symbol < 0) {
            symbols.add(name.text());
            symbolTypes.add(type);
            return symbols.size() - 1;
        }
        if (!symbolTypes.get(symbol).equals(type)) {
            throw reporter.mismatch(
                    name.span(),
                    "events named `" + name.text() + "` already carry " + symbolTypes.get(symbol) + ", but these carry "
                            + type);
        }
        return symbol;
    }

    private List<Value> key(List<Expression> parts, Values values) {
        List<Value> checked = Rejected.each(parts, part -> {
            Value value = values.check(part);
            if (value.type().holdsObject()) {
                throw reporter.reject(EventScriptCode.BAD_GROUP.at(
                        part.span(), "an object is opaque, so it cannot be part of a key"));
            }
            return value;
        });
        if (parts.isEmpty()) {
            return checked;
        }
        List<DataType> found = checked.stream().map(Value::type).toList();
        Span span = parts.get(0).span().to(parts.get(parts.size() - 1).span());
        if (firstKey == null) {
            firstKey = span;
            key.addAll(found);
        } else if (!found.equals(key)) {
            throw reporter.reject(EventScriptCode.BAD_GROUP
                    .at(span, "this key is " + Values.listed(found) + ", but the first is " + Values.listed(key))
                    .withNote(firstKey, "the first group clause")
                    .withHint("all group clauses have the same number and types of parts"));
        }
        return checked;
    }

    private Name unreserved(Name event) {
        if (event.text().equals(Script.ERROR_EVENT)) {
            throw reporter.reject(EventScriptCode.DUPLICATE_NAME.at(
                    event.span(), "`$error` is reserved for the event that reports a problem"));
        }
        return event;
    }
}
