package dev.splc.frontend.check.operator;

import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.OperatorSite;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scoped;
import dev.splc.frontend.graph.Argument;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks the parameters of a primitive operator. */
final class ParameterClause {
    private final InvocationScopes scopes;
    private final OperatorSite operator;
    private final Invocation syntax;

    ParameterClause(InvocationScopes scopes, Invocation syntax) {
        this.scopes = scopes;
        this.operator = scopes.operator();
        this.syntax = syntax;
    }

    /** {@code given} lacks the clauses whose label has been refused. */
    Map<String, Argument> check(Map<String, Clause> given) {
        OperatorModel model = operator.model();
        // A misspelt label is likely the very parameter that is missing.
        boolean labelsPassed = given.size() == syntax.parameters().size();
        List<String> missing = model.parameters().stream()
                .filter(parameter ->
                        parameter.isRequired() && given.keySet().stream().noneMatch(parameter::matches))
                .map(ParameterModel::name)
                .toList();
        if (labelsPassed && !missing.isEmpty()) {
            scopes.reporter()
                    .report(
                            CheckCode.MISSING_PARAMETER,
                            syntax.operator().span(),
                            "`" + model.name() + "` needs the parameter" + (missing.size() > 1 ? "s " : " ")
                                    + Wording.list(missing, "and"));
        }
        Map<String, Argument> arguments = new LinkedHashMap<>();
        given.forEach((name, clause) -> Rejected.attempt(
                        () -> argument(model.parameter(name).orElseThrow(), clause))
                .ifPresent(argument -> arguments.put(name, argument)));
        if (!labelsPassed || !missing.isEmpty() || arguments.size() < given.size()) {
            throw new Rejected();
        }
        return Collections.unmodifiableMap(arguments);
    }

    private Argument argument(ParameterModel parameter, Clause clause) {
        String what = "`" + clause.label().text() + "`";
        ExpressionChecker checker =
                scopes.checker(Site.Role.PLAIN, visiblePorts(parameter, clause.label()), "the parameter " + what);
        List<Scoped> values = Scoped.all(clause.values(), checker.scope());
        if (parameter.kind() == ParameterModel.Kind.BINDINGS
                && values.get(0).expression() instanceof Expression.Assignment) {
            values = List.of(asTuple(values, clause.span()));
        }
        if (values.size() > 1 && !parameter.many()) {
            throw scopes.reporter()
                    .reject(CheckCode.INVALID_PARAMETER, values.get(1).span(), what + " takes one value");
        }
        return parameter.kind() == ParameterModel.Kind.WORD
                ? new Argument(List.of(), Rejected.each(values, value -> word(parameter, value, what)), clause.span())
                : new Argument(
                        Rejected.each(values, value -> value(parameter, value, checker, what)),
                        List.of(),
                        clause.span());
    }

    private static Scoped asTuple(List<Scoped> values, Span span) {
        List<Binding> bindings = Rejected.each(values, value -> {
            if (value.expression() instanceof Expression.Assignment pair
                    && pair.operator() == null
                    && pair.target() instanceof Expression.Reference name
                    && name.name().namespace() == null) {
                return new Binding(name.name().name(), pair.value());
            }
            throw value.scope().reporter().reject(CheckCode.INVALID_PARAMETER, value.span(), "expected `name = value`");
        });
        return new Scoped(
                new Expression.TupleLiteral(bindings, span), values.get(0).scope());
    }

    private List<PortShape> visiblePorts(ParameterModel parameter, Name label) {
        List<PortShape> inputs = operator.inputs();
        int port = parameter.name().endsWith("#")
                ? Integer.parseInt(label.text().substring(parameter.name().length() - 1))
                : parameter.port() == ParameterModel.LAST_PORT ? inputs.size() - 1 : parameter.port();
        if (port >= inputs.size()) {
            throw scopes.reporter()
                    .reject(
                            CheckCode.INVALID_PARAMETER,
                            label.span(),
                            "`" + label.text() + "` is for input port " + port
                                    + ", which this invocation does not have");
        } else if (parameter.kind() != ParameterModel.Kind.PER_TUPLE
                && parameter.kind() != ParameterModel.Kind.ATTRIBUTE) {
            return List.of();
        }
        return port < 0 ? inputs : List.of(inputs.get(port));
    }

    private String word(ParameterModel parameter, Scoped value, String what) {
        String word = value.word().orElse("");
        if (parameter.words().contains(word)) {
            return word;
        }
        boolean quoted = value.expression() instanceof Expression.StringLiteral text
                && parameter.words().contains(text.value());
        throw value.scope()
                .reporter()
                .reject(
                        CheckCode.INVALID_PARAMETER,
                        value.span(),
                        what + " must be " + Wording.list(parameter.words(), "or"),
                        quoted ? "leave out the quotes" : Wording.didYouMean(word, parameter.words()));
    }

    private Expr value(ParameterModel parameter, Scoped syntax, ExpressionChecker atUse, String what) {
        ExpressionChecker checker = atUse.in(syntax.scope());
        Optional<Expr> predicate = parameter.kind() == ParameterModel.Kind.PREDICATE
                ? PredicateText.of(syntax, checker)
                : Optional.empty();
        if (predicate.isPresent()) {
            return predicate.get();
        }
        Reporter reporter = syntax.scope().reporter();
        List<Type> types = allowedTypes(parameter.type());
        Expr written = checker.value(syntax.expression(), types.isEmpty() ? null : types.get(0));
        Expr value;
        if (types.size() == 1) {
            value = checker.conversions().require(written, types.get(0), what);
        } else if (parameter.type() instanceof TypeRule.Matching rule
                ? rule.test().test(written.type())
                : types.contains(written.type())) {
            value = written;
        } else {
            value = types.stream()
                    .flatMap(type -> checker.conversions().implicit(written, type).stream())
                    .findFirst()
                    .orElseThrow(() -> reporter.reject(
                            CheckCode.TYPE_MISMATCH,
                            written.span(),
                            what + " must be "
                                    + (types.isEmpty() ? parameter.type().description() : Wording.list(types, "or"))
                                    + ", but this is `" + written.type() + "`"));
        }
        if (parameter.kind() == ParameterModel.Kind.ATTRIBUTE
                && !(value instanceof Expr.Attribute
                        && Exprs.root(value) instanceof Expr.InputTuple input
                        && input.age() == 0)) {
            throw reporter.reject(
                    CheckCode.INVALID_PARAMETER, syntax.span(), what + " must be the name of an input attribute");
        }
        return parameter.kind() == ParameterModel.Kind.CONSTANT ? checker.requireConstant(value, what) : value;
    }

    private List<Type> allowedTypes(TypeRule rule) {
        if (rule instanceof TypeRule.InputType input) {
            return List.of(operator.inputs().get(input.port()).type());
        } else if (rule instanceof TypeRule.OutputType output) {
            return List.of(operator.outputs().get(output.port()));
        }
        return rule instanceof TypeRule.OneOf listed ? listed.types() : List.of();
    }
}
