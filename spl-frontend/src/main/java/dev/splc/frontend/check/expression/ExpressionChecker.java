package dev.splc.frontend.check.expression;

import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.scope.Scope;
import dev.splc.frontend.check.scope.Symbol;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Checks expressions whose names come from one scope and that are evaluated at one site. */
public final class ExpressionChecker {
    private final Scope scope;
    private final Site site;
    private final Conversions conversions;

    public ExpressionChecker(Scope scope, Site site) {
        this(scope, site, new IdentityHashMap<>());
    }

    private ExpressionChecker(Scope scope, Site site, IdentityHashMap<Expr, String> unsuffixed) {
        this.scope = scope;
        this.site = site;
        this.conversions = new Conversions(scope.reporter(), unsuffixed);
    }

    /** A checker for the same site that takes its names from another scope. */
    public ExpressionChecker in(Scope other) {
        return new ExpressionChecker(other, site, conversions.unsuffixed());
    }

    ExpressionChecker withoutOutputFunctions() {
        Site inner = new Site(site.operator(), site.ports(), Site.Role.PLAIN, "the arguments of another one");
        return new ExpressionChecker(scope, inner, conversions.unsuffixed());
    }

    public Scope scope() {
        return scope;
    }

    public Site site() {
        return site;
    }

    public Conversions conversions() {
        return conversions;
    }

    Reporter reporter() {
        return scope.reporter();
    }

    /** A whole expression, of any type. The hint gives empty literals and bare enum values their type. */
    public Expr value(Expression syntax, @Nullable Type hint) {
        Expr value = operand(syntax, hint);
        new SideEffects(reporter()).checkExpression(value);
        return value;
    }

    /** A whole expression that must have the given type; {@code what} names its place, as in "a condition". */
    public Expr valueOf(Expression syntax, Type type, String what) {
        return conversions.require(value(syntax, type), type, what);
    }

    /** The first value of a variable, to which any cast is applied. */
    public Expr initializer(Expression syntax, Type type, String what) {
        Expr value = value(syntax, type);
        return conversions
                .implicit(value, type)
                .orElseGet(() -> Types.castable(value.type(), type)
                        ? conversions.cast(value, type, value.span())
                        : conversions.require(value, type, what));
    }

    /** The expression of an expression statement, which alone may be an assignment or have no value. */
    public Expr statement(Expression syntax) {
        Expr effect = syntax instanceof Expression.Assignment assignment
                ? new Places(this).assignment(assignment)
                : check(syntax, null);
        new SideEffects(reporter()).checkStatement(effect);
        return effect;
    }

    /** A call by itself, whose result may be void and need not be used. */
    public Expr call(Expression.Call syntax) {
        return check(syntax, null);
    }

    public BigInteger constantInteger(Expression syntax, String what) {
        Expr value = value(syntax, null);
        if (!value.type().isIntegral()) {
            throw reporter()
                    .reject(
                            CheckCode.TYPE_MISMATCH,
                            syntax.span(),
                            what + " must be an integer, but this is `" + value.type() + "`");
        }
        return Constants.toInteger((Expr.Constant) requireConstant(value, what));
    }

    public String constantString(Expression syntax, String what) {
        return Constants.toText((Expr.Constant) requireConstant(valueOf(syntax, Primitive.RSTRING, what), what));
    }

    public Expr requireConstant(Expr value, String what) {
        if (Exprs.isConstant(value)) {
            return value;
        }
        String failure = value instanceof Expr.Cast cast ? Constants.whyCastFails(cast) : null;
        throw failure != null
                ? reporter().reject(CheckCode.INVALID_CAST, value.span(), failure)
                : reporter().reject(CheckCode.NOT_CONSTANT, value.span(), what + " must be known at compile time");
    }

    /** A part of a larger expression. */
    Expr operand(Expression syntax, @Nullable Type hint) {
        Expr value = check(syntax, hint);
        if (value.type() == Primitive.VOID) {
            throw reporter().reject(CheckCode.TYPE_MISMATCH, syntax.span(), "this call gives no value");
        }
        return value;
    }

    Expr operandOf(Expression syntax, Type type, String what) {
        return conversions.require(operand(syntax, type), type, what);
    }

    private Expr check(Expression syntax, @Nullable Type hint) {
        Expr checked = checkByKind(syntax, hint);
        scope.compilation().listener().typed(syntax, checked.type());
        return checked;
    }

    private Expr checkByKind(Expression syntax, @Nullable Type hint) {
        if (syntax instanceof Expression.Reference reference) {
            return new References(this).reference(reference, hint);
        } else if (syntax instanceof Expression.Member member) {
            return new References(this).member(member);
        } else if (syntax instanceof Expression.Binary binary) {
            return new Operators(this).binary(binary);
        } else if (syntax instanceof Expression.Unary unary) {
            return new Operators(this).unary(unary);
        } else if (syntax instanceof Expression.Conditional conditional) {
            return new Operators(this).conditional(conditional, hint);
        } else if (syntax instanceof Expression.Parenthesized parenthesized) {
            return check(parenthesized.inner(), hint);
        } else if (syntax instanceof Expression.Index index) {
            return new Subscripts(this).index(index);
        } else if (syntax instanceof Expression.Slice slice) {
            return new Subscripts(this).slice(slice);
        } else if (syntax instanceof Expression.Call call) {
            return new Calls(this).call(call);
        } else if (syntax instanceof Expression.Cast cast) {
            return new Casts(this).cast(cast, hint);
        } else if (syntax instanceof Expression.Conversion conversion) {
            return new Casts(this).conversion(conversion.type(), conversion.arguments(), conversion.span());
        } else if (syntax instanceof Expression.Step step) {
            return new Places(this).step(step);
        } else if (syntax instanceof Expression.Unwrap unwrap) {
            Expr operand = operand(unwrap.operand(), null);
            return operand.type() instanceof Type.OptionalType optional
                    ? new Expr.Unwrap(optional.value(), operand, unwrap.span())
                    : operand;
        } else if (syntax instanceof Expression.IsPresent test) {
            return new Expr.IsPresent(optional(test.operand()), test.span());
        } else if (syntax instanceof Expression.OrElse choice) {
            Optional<Expression> regrouped = new FalseCasts(scope()).regroup(choice);
            if (regrouped.isPresent()) {
                return operand(regrouped.get(), hint);
            }
            Expr operand = optional(choice.operand());
            Expr fallback = operandOf(choice.fallback(), Types.withoutOptional(operand.type()), "the value after `?:`");
            return new Expr.OrElse(operand, fallback, choice.span());
        } else if (syntax instanceof Expression.Assignment assignment) {
            throw reporter()
                    .reject(
                            CheckCode.MISPLACED_STATEMENT,
                            syntax.span(),
                            "an assignment has no value, so it must be a statement of its own",
                            assignment.operator() == null ? "to compare, write `==`" : null);
        } else if (syntax instanceof Expression.TypeValue) {
            throw reporter().reject(CheckCode.WRONG_KIND_OF_NAME, syntax.span(), "expected a value, found a type");
        }
        Optional<Expression.Reference> variable = variableNamedNull(syntax);
        return variable.isPresent() ? check(variable.get(), hint) : new Literals(this).literal(syntax, hint);
    }

    /** {@code null} is not reserved in the 2009 dialect. */
    private Optional<Expression.Reference> variableNamedNull(Expression syntax) {
        if (!(syntax instanceof Expression.NullLiteral)) {
            return Optional.empty();
        }
        QualifiedName name = new QualifiedName(null, new Name("null", syntax.span()), syntax.span());
        return References.isValue(scope.find(name))
                ? Optional.of(new Expression.Reference(name, syntax.span()))
                : Optional.empty();
    }

    private Expr optional(Expression syntax) {
        Expr value = operand(syntax, null);
        return conversions.cast(value, new Type.OptionalType(Types.withoutOptional(value.type())), value.span());
    }

    /** Whether an expression has no type until its context gives it one: {@code null}, {@code []}, a bare enum value. */
    public boolean needsHint(Expression syntax) {
        if (syntax instanceof Expression.Parenthesized parenthesized) {
            return needsHint(parenthesized.inner());
        } else if (syntax instanceof Expression.ListLiteral list) {
            return list.elements().stream().allMatch(this::needsHint);
        } else if (syntax instanceof Expression.SetLiteral set) {
            return set.elements().stream().allMatch(this::needsHint);
        } else if (syntax instanceof Expression.MapLiteral map) {
            return map.keys().stream().allMatch(this::needsHint)
                    || map.values().stream().allMatch(this::needsHint);
        } else if (syntax instanceof Expression.TupleLiteral tuple) {
            return tuple.attributes().stream().map(Binding::value).anyMatch(this::needsHint);
        } else if (syntax instanceof Expression.Reference reference) {
            Symbol symbol = scope.find(reference.name());
            return symbol == null
                    || (symbol instanceof Symbol.Actual actual
                            && actual.mode() == Definition.Mode.EXPRESSION
                            && actual.required() == null
                            && in(actual.scope()).needsHint(actual.values().get(0)));
        }
        return syntax instanceof Expression.NullLiteral
                && variableNamedNull(syntax).isEmpty();
    }

    /** Checks two operands that should have related types, each lending its type to the other if that has none. */
    List<Expr> pair(Expression left, Expression right, @Nullable Type hint) {
        if (needsHint(left) == needsHint(right)) {
            return Rejected.each(List.of(left, right), each -> operand(each, hint));
        }
        boolean leftWaits = needsHint(left);
        Expression waiting = leftWaits ? left : right;
        Expr typed = operand(leftWaits ? right : left, hint);
        Type lent = waiting instanceof Expression.NullLiteral
                ? new Type.OptionalType(Types.withoutOptional(typed.type()))
                : typed.type();
        Expr other = operand(
                waiting, hint != null && conversions.implicit(typed, hint).isPresent() ? hint : lent);
        return leftWaits ? List.of(other, typed) : List.of(typed, other);
    }
}
