package dev.splc.lsp;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.scope.Callable;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.source.Span;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what the text at an offset means, for hovering and for going to a definition. */
final class Meanings {
    record Meaning(
            Span span, Description description, @Nullable Span declaration) {}

    private final Index index;

    Meanings(Index index) {
        this.index = index;
    }

    Optional<Meaning> at(int offset) {
        Optional<Index.Invoked> around = Index.at(index.invocations, offset).map(Index.Entry::value);
        return around.flatMap(invoked -> operator(invoked, offset).or(() -> parameter(invoked, offset)))
                .or(() -> Index.at(index.calls, offset).map(call -> call(call, around)))
                .or(() -> Index.at(index.attributes, offset)
                        .filter(use -> !use.span().text().startsWith("$"))
                        .map(use -> new Meaning(use.span(), Description.of(use.value()), index.placeOf(use.value()))))
                .or(() -> Index.at(index.declarations, offset).map(name -> symbol(name.span(), name.value())))
                .or(() -> Index.at(index.lookups, offset).flatMap(use -> lookup(use, around)))
                .or(() -> around.flatMap(invoked -> portLabel(invoked, offset)))
                .or(() -> Index.at(index.types, offset)
                        .map(typed -> new Meaning(
                                typed.span(), new Description(typed.value().toString(), ""), null)));
    }

    private Optional<Meaning> operator(Index.Invoked invoked, int offset) {
        Span name = invoked.syntax().operator().span();
        return Index.covers(name, offset) && !name.text().startsWith("$")
                ? Optional.of(symbol(name, invoked.operator()))
                : Optional.empty();
    }

    private static Optional<Meaning> parameter(Index.Invoked invoked, int offset) {
        return invoked.syntax().parameters().stream()
                .map(Clause::label)
                .filter(label -> Index.covers(label.span(), offset))
                .findFirst()
                .flatMap(label -> parameter(invoked.operator(), label));
    }

    private static Optional<Meaning> parameter(Symbol operator, Name label) {
        if (operator instanceof Symbol.PrimitiveOperator primitive) {
            return primitive
                    .model()
                    .parameter(label.text())
                    .map(model -> new Meaning(label.span(), Description.of(model), null));
        }
        Definition.Composite composite = ((Symbol.Composite) operator).definition();
        return composite.parameters().stream()
                .filter(each -> each.name().text().replace("$", "").equals(label.text()))
                .findFirst()
                .map(each -> new Meaning(
                        label.span(),
                        Description.of(each, composite),
                        each.name().span()));
    }

    private static Meaning call(Index.Entry<Callable> call, Optional<Index.Invoked> around) {
        Description description = Description.of(call.value());
        if (call.value() instanceof Callable.Output output
                && around.map(Index.Invoked::operator).orElse(null) instanceof Symbol.PrimitiveOperator primitive) {
            description = primitive.model().outputFunctions().stream()
                    .filter(each -> each.prototype().equals(output.prototype()))
                    .map(each -> new Description(each.prototype(), each.doc()))
                    .findFirst()
                    .orElse(description);
        }
        return new Meaning(call.span(), description, placeOf(call.value()));
    }

    private Optional<Meaning> lookup(Index.Entry<Index.Lookup> use, Optional<Index.Invoked> around) {
        Symbol symbol = use.value().symbol();
        // A port that has no alias is declared where its stream is.
        if ((symbol instanceof Symbol.InputName || symbol instanceof Symbol.OutputName)
                && index.placeOf(symbol) == null) {
            return around.flatMap(invoked -> stream(invoked, use.span()));
        }
        return Optional.ofNullable(symbol).map(found -> symbol(use.span(), found));
    }

    /** The port before the colon of a logic, window or output clause. */
    private Optional<Meaning> portLabel(Index.Invoked invoked, int offset) {
        Invocation syntax = invoked.syntax();
        return Stream.of(
                        syntax.logic().stream().flatMap(logic -> Stream.ofNullable(logic.port())),
                        syntax.windows().stream().map(Clause::label),
                        syntax.assignments().stream().map(Invocation.OutputClause::port))
                .flatMap(labels -> labels)
                .filter(label -> Index.covers(label.span(), offset))
                .findFirst()
                .flatMap(label -> stream(invoked, label.span()));
    }

    private Optional<Meaning> stream(Index.Invoked invoked, Span use) {
        return Optional.ofNullable(invoked.scope().findLocal(new QualifiedName(null, new Name(use.text(), use), use)))
                .map(stream -> symbol(use, stream));
    }

    private Meaning symbol(Span span, Symbol symbol) {
        Span place = symbol instanceof Symbol.Functions functions
                ? placeOf(functions.overloads().get(0))
                : index.placeOf(symbol);
        return new Meaning(span, Description.of(span.text(), symbol, index.docOf(symbol)), place);
    }

    private static @Nullable Span placeOf(Callable function) {
        return function instanceof Callable.Defined defined
                ? defined.definition().name().span()
                : null;
    }
}
