package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Expression.Arguments;
import dev.splc.vail.ast.Expression.Named;
import dev.splc.vail.ast.Operator;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.grammar.VailParser;
import dev.splc.vail.grammar.VailParser.ArgumentContext;
import dev.splc.vail.grammar.VailParser.ArgumentsContext;
import dev.splc.vail.grammar.VailParser.ChainContext;
import dev.splc.vail.grammar.VailParser.ExpressionContext;
import dev.splc.vail.grammar.VailParser.LambdaContext;
import dev.splc.vail.grammar.VailParser.PrimaryContext;
import dev.splc.vail.grammar.VailParser.SuffixContext;
import dev.splc.vail.grammar.VailParser.UnaryContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds expressions, applying the precedence of operators. */
final class ExpressionBuilder {
    private final Mistakes mistakes;
    private final Words words;
    private final Literals literals;
    private final StatementBuilder statements;
    private final RequestBuilder requests;

    ExpressionBuilder(Mistakes mistakes) {
        this.mistakes = mistakes;
        this.words = new Words(mistakes);
        this.literals = new Literals(mistakes);
        this.statements = new StatementBuilder(mistakes, this);
        this.requests = new RequestBuilder(mistakes, this, statements);
    }

    StatementBuilder statements() {
        return statements;
    }

    RequestBuilder requests() {
        return requests;
    }

    @Nullable
    Expression optional(@Nullable ExpressionContext context) {
        return context == null ? null : of(context);
    }

    Expression of(ExpressionContext context) {
        if (context instanceof LambdaContext lambda) {
            return new Expression.Lambda(lambda.name().stream().map(words::of).toList(), body(lambda), span(context));
        }
        ChainContext chain = (ChainContext) context;
        Expression value = chain(chain);
        return chain.expression().isEmpty()
                ? value
                : new Expression.Conditional(value, of(chain.expression(0)), of(chain.expression(1)), span(context));
    }

    private List<Statement> body(LambdaContext lambda) {
        if (lambda.block() != null) {
            return statements.of(lambda.block());
        }
        Expression value = of(lambda.expression());
        return List.of(new Statement.Evaluate(value, value.span()));
    }

    private Expression chain(ChainContext chain) {
        List<UnaryContext> terms = chain.unary();
        List<VailParser.InfixContext> signs = chain.infix();
        Deque<Expression> operands = new ArrayDeque<>(List.of(unary(terms.get(0))));
        Deque<Operator> pending = new ArrayDeque<>();
        for (int i = 0; i < signs.size(); i++) {
            Operator next = operator(signs.get(i).getText());
            while (!pending.isEmpty()
                    && next != Operator.POWER
                    && pending.peek().precedence() >= next.precedence()) {
                reduce(operands, pending.pop());
            }
            pending.push(next);
            operands.push(unary(terms.get(i + 1)));
        }
        while (!pending.isEmpty()) {
            reduce(operands, pending.pop());
        }
        return operands.pop();
    }

    private static void reduce(Deque<Expression> operands, Operator operator) {
        Expression right = operands.pop();
        Expression left = operands.pop();
        operands.push(new Expression.Binary(operator, left, right, left.span().to(right.span())));
    }

    static Operator operator(String sign) {
        return switch (sign.toLowerCase(Locale.ROOT)) {
            case "||", "or" -> Operator.OR;
            case "&&", "and" -> Operator.AND;
            case "==", "===" -> Operator.EQUAL;
            case "!=", "!==" -> Operator.NOT_EQUAL;
            case "<" -> Operator.LESS;
            case "<=" -> Operator.LESS_OR_EQUAL;
            case ">" -> Operator.GREATER;
            case ">=" -> Operator.GREATER_OR_EQUAL;
            case "in" -> Operator.IN;
            case "regex" -> Operator.REGEX;
            case "geonear" -> Operator.GEO_NEAR;
            case "geowithin" -> Operator.GEO_WITHIN;
            case "geointersects" -> Operator.GEO_INTERSECTS;
            case "+", "+=", "++" -> Operator.ADD;
            case "-", "-=", "--" -> Operator.SUBTRACT;
            case "*", "*=" -> Operator.MULTIPLY;
            case "/", "/=" -> Operator.DIVIDE;
            case "%", "%=" -> Operator.REMAINDER;
            case "**" -> Operator.POWER;
            default -> throw new IllegalArgumentException(sign);
        };
    }

    private Expression unary(UnaryContext unary) {
        int prefixes = unary.prefix.size();
        Expression value;
        if (unary.action() != null) {
            value = requests.action(unary.action());
        } else if (unary.primary() instanceof VailParser.NumberContext number
                && unary.suffix().isEmpty()
                && prefixes > 0
                && unary.prefix.get(prefixes - 1).getText().equals("-")) {
            Span signed = mistakes.span(unary.prefix.get(--prefixes)).to(mistakes.span(number));
            value = new Expression.Literal(literals.number(number, true), signed);
        } else {
            value = primary(unary.primary());
            for (SuffixContext suffix : unary.suffix()) {
                value = suffixed(value, suffix, mistakes.span(unary.primary()).to(mistakes.span(suffix)));
            }
        }
        for (int i = prefixes - 1; i >= 0; i--) {
            Token sign = unary.prefix.get(i);
            Span span = mistakes.span(sign).to(mistakes.span(unary));
            value = switch (sign.getText()) {
                case "-" -> new Expression.Sign(true, value, span);
                case "+" -> new Expression.Sign(false, value, span);
                default -> new Expression.Not(value, span);
            };
        }
        return value;
    }

    private Expression suffixed(Expression owner, SuffixContext suffix, Span span) {
        return switch (suffix.getStart().getType()) {
            case VailParser.DOT -> new Expression.Member(owner, words.of(suffix.word()), span);
            case VailParser.BRACKET -> new Expression.Index(owner, of(suffix.expression()), span);
            case VailParser.PAREN -> new Expression.Call(owner, arguments(suffix.arguments()), span);
            default -> new Expression.Step(place(owner), operator(suffix.getText()), span);
        };
    }

    Expression place(Expression target) {
        if (!(target instanceof Expression.Name
                || target instanceof Expression.Member
                || target instanceof Expression.Index)) {
            mistakes.report(
                    VailCode.NOT_ASSIGNABLE,
                    target.span(),
                    "only a variable, a property or an element can be assigned",
                    "`==` compares");
        }
        return target;
    }

    Arguments arguments(ArgumentsContext context) {
        List<Expression> positional = new ArrayList<>();
        List<Named> named = new ArrayList<>();
        for (ArgumentContext argument : context.argument()) {
            if (argument.key() == null) {
                positional.add(of(argument.expression()));
            } else {
                named.add(new Named(words.of(argument.key()), of(argument.expression())));
            }
        }
        if (!positional.isEmpty() && !named.isEmpty()) {
            mistakes.report(
                    VailCode.BAD_ARGUMENTS,
                    mistakes.span(context),
                    "named and positional arguments are mixed",
                    "name all of them, or none");
        }
        return new Arguments(List.copyOf(positional), List.copyOf(named));
    }

    private Expression primary(PrimaryContext context) {
        Span span = mistakes.span(context);
        if (context instanceof VailParser.NumberContext number) {
            return new Expression.Literal(literals.number(number, false), span);
        } else if (context instanceof VailParser.StringContext) {
            return new Expression.Literal(literals.string(context.getStart()), span);
        } else if (context instanceof VailParser.ConstantContext constant) {
            return new Expression.Literal(constant.NULL() != null ? null : constant.TRUE() != null, span);
        } else if (context instanceof VailParser.GroupContext group) {
            return of(group.expression());
        } else if (context instanceof VailParser.ArrayContext array) {
            return new Expression.ArrayOf(
                    array.expression().stream().map(this::of).toList(), span);
        } else if (context instanceof VailParser.ObjectContext object) {
            return new Expression.ObjectOf(
                    object.property().stream()
                            .map(property -> new Named(words.of(property.key()), of(property.expression())))
                            .toList(),
                    span);
        } else if (context instanceof VailParser.TransformContext transform) {
            return new Expression.Transform(
                    transform.FILTER() != null, statements.iteration(transform.iteration()), span);
        }
        return new Expression.Name(context.getText(), span);
    }

    private Span span(ExpressionContext context) {
        return mistakes.span(context);
    }
}
