package dev.splc.frontend.check.composite;

import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Lazy;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.expression.Calls;
import dev.splc.frontend.check.expression.ExpressionChecker;
import dev.splc.frontend.check.expression.Inputs;
import dev.splc.frontend.check.expression.Site;
import dev.splc.frontend.check.expression.TypeResolver;
import dev.splc.frontend.check.expression.Types;
import dev.splc.frontend.check.scope.Enums;
import dev.splc.frontend.check.scope.PortShape;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds the parameters of one composite instance to what its invocation gives, or to their defaults. */
final class Parameters {
    private final Definition.Composite definition;
    private final Scope scope;
    private final Expansion expansion;

    Parameters(Definition.Composite definition, Scope scope, Expansion expansion) {
        this.definition = definition;
        this.scope = scope;
        this.expansion = expansion;
    }

    /** The primitive operator or composite that a name means, perhaps through parameters. */
    static Symbol operator(QualifiedName name, Scope scope) {
        Symbol symbol = scope.findLocal(name) instanceof Symbol.StreamName
                        || scope.findLocal(name) instanceof Symbol.InstanceName
                // An instance is often named after its operator.
                ? scope.file().resolve(name, "operator", Parameters::isOperator)
                : scope.resolve(name, "operator", Parameters::isOperator);
        if (symbol instanceof Symbol.Actual actual && actual.mode() == Definition.Mode.OPERATOR) {
            return operator(nameIn(actual.values().get(0), "an operator", actual.scope()), actual.scope());
        } else if (!isOperator(symbol)) {
            throw scope.rejectKind(name, symbol, "an operator");
        }
        return symbol;
    }

    private static boolean isOperator(Symbol symbol) {
        return symbol instanceof Symbol.PrimitiveOperator || symbol instanceof Symbol.Composite;
    }

    private static QualifiedName nameIn(Expression value, String wanted, Scope scope) {
        if (value instanceof Expression.Reference reference) {
            return reference.name();
        }
        throw scope.reporter().reject(CheckCode.INVALID_PARAMETER, value.span(), "expected the name of " + wanted);
    }

    void bind(CompositeInstance.@Nullable Call call) {
        List<String> names =
                definition.parameters().stream().map(Parameters::bareName).toList();
        Map<String, Clause> given = call == null
                ? Map.of()
                : Clauses.byLabel(
                        call.syntax().parameters(),
                        names::contains,
                        names,
                        definition.name().text(),
                        call.scope().reporter());
        Scope forDefaults = scope.child();
        for (Definition.Parameter parameter : definition.parameters()) {
            Name name = parameter.name();
            forDefaults.bind(
                    name.text(), new Symbol.Refused(CheckCode.NOT_AVAILABLE_HERE, "a default cannot use a parameter"));
            parameter.typeArguments().forEach(type -> Enums.declare(type, scope::declare));
            Clause clause = given.get(bareName(parameter));
            Symbol symbol = new Symbol.Unknown();
            if (call != null && clause != null) {
                symbol = actual(parameter, clause.values(), call.scope(), call.inputs());
            } else if (!parameter.defaults().isEmpty()) {
                symbol = actual(parameter, parameter.defaults(), forDefaults, List.of());
            } else if (call != null
                    && given.size() == call.syntax().parameters().size()) {
                call.scope()
                        .reporter()
                        .report(Diagnostic.of(
                                        CheckCode.MISSING_PARAMETER,
                                        call.syntax().operator().span(),
                                        "`" + definition.name().text() + "` needs the parameter `" + bareName(parameter)
                                                + "`")
                                .withNote(name.span(), "it is declared here"));
            }
            scope.declare(name, symbol);
        }
    }

    private static String bareName(Definition.Parameter parameter) {
        return parameter.name().text().replaceFirst("^\\$", "");
    }

    private Symbol actual(
            Definition.Parameter parameter, List<Expression> values, Scope outside, List<PortShape> inputs) {
        Definition.Mode mode = parameter.mode();
        Name name = parameter.name();
        boolean typed =
                mode == Definition.Mode.EXPRESSION && !parameter.typeArguments().isEmpty();
        if (values.size() > 1 && (typed || (mode != Definition.Mode.ATTRIBUTE && mode != Definition.Mode.EXPRESSION))) {
            outside.reporter()
                    .report(CheckCode.INVALID_PARAMETER, values.get(1).span(), "`" + name.text() + "` takes one value");
            return new Symbol.Unknown();
        }
        Lazy<Type> required = typed
                ? Lazy.of(name, scope.reporter(), () -> new TypeResolver(scope)
                        .valueType(parameter.typeArguments().get(0)))
                : null;
        Set<Name> used = new HashSet<>();
        Symbol.Actual actual = new Symbol.Actual(name.text(), mode, values, outside, required, () -> used.add(name));
        if (!Rejected.survives(() -> checkKind(parameter, actual))) {
            return new Symbol.Unknown();
        }
        expansion.checkLast(() -> {
            if (used.isEmpty()) {
                checkUnused(
                        actual, new ExpressionChecker(outside, new Site(null, inputs, Site.Role.PLAIN, "a parameter")));
            }
        });
        return actual;
    }

    private void checkKind(Definition.Parameter parameter, Symbol.Actual actual) {
        Scope outside = actual.scope();
        Expression first = actual.values().get(0);
        switch (actual.mode()) {
            case OPERATOR -> expansion.checkLast(() -> operator(nameIn(first, "an operator", outside), outside));
            case TYPE -> expansion.checkLast(() -> new TypeResolver(outside).fromExpression(first));
            case ATTRIBUTE -> actual.values().forEach(value -> Inputs.lastName(value, outside));
            case FUNCTION -> {
                QualifiedName function = nameIn(first, "a function", outside);
                if (!parameter.typeArguments().isEmpty()) {
                    expansion.checkLast(() -> checkSignature(parameter, function, outside));
                }
            }
            case EXPRESSION -> {
                if (parameter.typeArguments().size() > 1) {
                    throw scope.reporter()
                            .reject(
                                    CheckCode.INVALID_TYPE,
                                    parameter.typeArguments().get(1).span(),
                                    "`expression` takes one type");
                }
            }
        }
    }

    /** {@code function<R, A...>}: a call with such arguments must give an R. */
    private void checkSignature(Definition.Parameter parameter, QualifiedName function, Scope outside) {
        List<Type> types = Rejected.each(parameter.typeArguments(), new TypeResolver(scope)::resolve);
        Scope withArguments = outside.child();
        List<Expression> arguments = new ArrayList<>();
        for (Type type : types.subList(1, types.size())) {
            Name name = new Name("argument " + arguments.size(), function.span());
            withArguments.bind(
                    name.text(),
                    new Symbol.Local(scope.compilation().newVariable(name, type, Variable.Kind.LOCAL, true)));
            arguments.add(new Expression.Reference(new QualifiedName(null, name, name.span()), name.span()));
        }
        Type result = new ExpressionChecker(withArguments, Site.plain("a parameter"))
                .statement(new Expression.Call(function, arguments, function.span()))
                .type();
        if (!Types.equivalent(result, types.get(0))) {
            outside.reporter()
                    .report(
                            CheckCode.TYPE_MISMATCH,
                            function.span(),
                            "`" + parameter.name().text() + "` must return `" + types.get(0) + "`, but `" + function
                                    + "` returns `" + result + "`");
        }
    }

    /** A value that the graph never uses is still checked, as far as that can be done without a use. */
    private static void checkUnused(Symbol.Actual actual, ExpressionChecker checker) {
        Lazy<Type> required = actual.required();
        for (Expression value : actual.values()) {
            if (required != null) {
                checker.valueOf(value, required.get(), "`" + actual.name() + "`");
            } else if (actual.mode() == Definition.Mode.FUNCTION) {
                new Calls(checker).overloads(((Expression.Reference) value).name(), actual.scope());
            } else if (actual.mode() == Definition.Mode.EXPRESSION && !checker.needsHint(value)) {
                checker.value(value, null);
            }
        }
    }
}
