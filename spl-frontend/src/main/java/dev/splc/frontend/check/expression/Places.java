package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.Variable;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Type;

/** Checks whatever changes a variable: assignments, steps, and arguments for mutable parameters. */
final class Places {
    private final ExpressionChecker checker;

    Places(ExpressionChecker checker) {
        this.checker = checker;
    }

    Expr assignment(Expression.Assignment syntax) {
        Expr target = checker.operand(syntax.target(), null);
        boolean changeable = Rejected.survives(() -> requireChangeable(target));
        BinaryOperator operator = syntax.operator();
        String what = "the new value of `" + syntax.target().span().text() + "`";
        Expr result;
        if (operator == null) {
            result = new Expr.Assign(target, checker.operandOf(syntax.value(), target.type(), what), syntax.span());
        } else {
            Expr value = checker.operand(syntax.value(), null);
            Expr operation = new Operators(checker).apply(operator, false, target, value, syntax.span());
            Expr stored = target.type() instanceof Type.BoundedString
                    ? new Expr.Cast(target.type(), operation, syntax.span())
                    : checker.conversions().require(operation, target.type(), what);
            result = new Expr.Update(target, stored, syntax.span());
        }
        if (!changeable) {
            throw new Rejected();
        }
        return result;
    }

    Expr step(Expression.Step syntax) {
        Expr target = checker.operand(syntax.target(), null);
        if (!target.type().isNumeric() || Types.isComplex(target.type())) {
            throw checker.reporter()
                    .reject(
                            CheckCode.INVALID_OPERANDS,
                            syntax.span(),
                            "`" + (syntax.increment() ? "++" : "--") + "` does not apply to `" + target.type() + "`");
        }
        requireChangeable(target);
        return new Expr.Step(target, syntax.increment(), syntax.prefix(), syntax.span());
    }

    /** What a mutable parameter receives. */
    Expr mutableArgument(Expr argument, String function) {
        Expr root = Exprs.root(argument);
        if (root instanceof Expr.Read || root instanceof Expr.InputTuple) {
            requireChangeable(argument);
            return argument;
        }
        checker.reporter()
                .report(
                        CheckCode.TEMPORARY_ARGUMENT,
                        argument.span(),
                        "`" + function + "` changes this argument, but it is a computed value, so the change is lost",
                        "keep it in a `mutable` variable");
        return new Expr.Temporary(argument, argument.span());
    }

    private void requireChangeable(Expr place) {
        if (place instanceof Expr.Index index && index.target().type().isString()) {
            throw checker.reporter()
                    .reject(
                            CheckCode.NOT_ASSIGNABLE,
                            place.span(),
                            "a part of a string cannot be changed",
                            "assign the whole string");
        }
        Expr root = Exprs.root(place);
        if (root instanceof Expr.Read read) {
            requireMutable(read.variable(), place.span());
        } else if (root instanceof Expr.InputTuple input) {
            requireChangeable(input, place.span());
        } else {
            throw checker.reporter()
                    .reject(
                            CheckCode.NOT_ASSIGNABLE,
                            place.span(),
                            root instanceof Expr.Slice
                                    ? "a slice cannot be changed"
                                    : "only a variable or a part of one can be changed");
        }
    }

    private void requireMutable(Variable variable, Span span) {
        if (variable.mutable()) {
            return;
        }
        String name = "`" + variable.name() + "`";
        Diagnostic problem = variable.kind() == Variable.Kind.LOOP
                ? Diagnostic.of(CheckCode.IMMUTABLE, span, "the loop variable " + name + " cannot be changed")
                        .withHint("copy it to a `mutable` variable")
                : Diagnostic.of(CheckCode.IMMUTABLE, span, name + " is not mutable, so it cannot be changed")
                        .withHint("declare it `mutable`");
        throw checker.reporter().reject(problem.withNote(variable.span(), name + " is declared here"));
    }

    private void requireChangeable(Expr.InputTuple input, Span span) {
        OperatorSite operator = checker.site().operator();
        if (operator == null || !operator.logicSubmits() || input.age() > 0) {
            throw checker.reporter()
                    .reject(
                            CheckCode.IMMUTABLE,
                            span,
                            input.age() > 0
                                    ? "a port's history cannot be changed"
                                    : "this operator's input tuple cannot be changed",
                            "copy it to a `mutable` variable");
        }
        operator.noteTupleChanged(input.port());
    }
}
