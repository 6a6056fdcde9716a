package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import java.util.List;
import java.util.Optional;

/** Checks {@code submit}, with its arguments in the order of either dialect. */
final class Submissions {
    private final ExpressionChecker checker;

    Submissions(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr submit(List<Expression> arguments, Span span) {
        OperatorSite operator = checker.site().operator();
        if (operator == null || !operator.logicSubmits() || !checker.site().isLogic()) {
            throw checker.reporter()
                    .reject(
                            CheckCode.NOT_AVAILABLE_HERE,
                            span,
                            "`submit` cannot be used in " + checker.site().description()
                                    + (operator == null
                                            ? ""
                                            : " of `" + operator.model().name() + "`"),
                            "it belongs in the logic of an operator that leaves its output to that logic, such as `Custom`");
        }
        boolean portFirst = namedPort(arguments.get(1)).isEmpty()
                && namedPort(arguments.get(0)).isPresent();
        if (portFirst) {
            checker.scope().compilation().note2009Spelling(span);
        }
        Expression valueSyntax = arguments.get(portFirst ? 1 : 0);
        Expr port = port(arguments.get(portFirst ? 0 : 1), operator);
        List<TupleType> types = port instanceof Expr.Constant constant
                ? List.of(operator.outputs().get((Integer) constant.value()))
                : operator.outputs();
        boolean bareWord = valueSyntax instanceof Expression.Reference && checker.needsHint(valueSyntax);
        Expr value = checker.operand(valueSyntax, bareWord ? Types.PUNCTUATION : types.get(0));
        if (value.type().equals(Types.PUNCTUATION) || types.contains(value.type())) {
            return new Expr.Submit(value, port, span);
        }
        Conversions conversions = checker.conversions();
        TupleType type = types.stream()
                .filter(each -> conversions.implicit(value, each).isPresent())
                .findFirst()
                .orElse(types.get(0));
        return new Expr.Submit(conversions.require(value, type, "the submitted tuple"), port, span);
    }

    private Optional<Symbol.OutputName> namedPort(Expression syntax) {
        if (syntax instanceof Expression.Reference reference) {
            Symbol symbol = checker.scope().findLocal(reference.name());
            checker.scope().compilation().listener().lookedUp(reference.name(), symbol, checker.scope());
            if (symbol instanceof Symbol.OutputName port) {
                return Optional.of(port);
            } else if (symbol instanceof Symbol.InputName) {
                // On a cycle, one stream is both an input and an output.
                return checker.scope().outputNamed(reference.name().toString());
            }
        }
        return Optional.empty();
    }

    private Expr port(Expression syntax, OperatorSite operator) {
        Optional<Symbol.OutputName> named = namedPort(syntax);
        if (named.isPresent()) {
            return new Expr.Constant(Primitive.UINT32, named.get().index(), syntax.span());
        }
        if (syntax instanceof Expression.Reference reference) {
            Symbol symbol = checker.scope()
                    .resolve(
                            reference.name(),
                            "output port",
                            each -> each instanceof Symbol.OutputName || each instanceof Symbol.Local);
            if (symbol instanceof Symbol.StreamName || symbol instanceof Symbol.InputName) {
                throw checker.reporter()
                        .reject(
                                CheckCode.WRONG_KIND_OF_NAME,
                                syntax.span(),
                                "`" + reference.name() + "` is not an output of this operator");
            }
        }
        Expr index = checker.operandOf(syntax, Primitive.UINT32, "a port's index");
        int ports = operator.outputs().size();
        if (ports == 0
                || (index instanceof Expr.Constant constant
                        && Integer.compareUnsigned((Integer) constant.value(), ports) >= 0)) {
            throw checker.reporter()
                    .reject(
                            CheckCode.PORT_COUNT,
                            syntax.span(),
                            "no such port: this operator has " + Wording.count(ports, "output port"));
        }
        return index;
    }
}
