package dev.splc.frontend.parse;

import dev.splc.frontend.ast.BinaryOperator;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser.InfixContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Groups a flat chain of operands and infix operators by precedence. */
final class InfixChain {
    private static final int ASSIGNMENT = -1;
    private static final int IN_2009 = 0;
    private static final int CONDITIONAL = 1;
    private static final int OR_ELSE = 12;
    private static final Map<String, BinaryOperator> BY_SYMBOL = Arrays.stream(BinaryOperator.values())
            .collect(Collectors.toMap(BinaryOperator::symbol, operator -> operator));

    private final ParsedSource source;
    private final ExpressionBuilder expressions;
    private final List<Expression> operands;
    private final List<InfixContext> operators;
    private int position;

    InfixChain(
            ParsedSource source,
            ExpressionBuilder expressions,
            List<Expression> operands,
            List<InfixContext> operators) {
        this.source = source;
        this.expressions = expressions;
        this.operands = operands;
        this.operators = operators;
    }

    Expression group() {
        return group(ASSIGNMENT);
    }

    private Expression group(int loosest) {
        Expression left = operands.get(position);
        while (position < operators.size()) {
            InfixContext operator = operators.get(position);
            int level = level(operator);
            if (level < loosest) {
                break;
            }
            position++;
            boolean groupsRight = level == ASSIGNMENT || level == CONDITIONAL || level == OR_ELSE;
            left = combine(left, operator, group(groupsRight ? level : level + 1));
        }
        return left;
    }

    private Expression combine(Expression left, InfixContext operator, Expression right) {
        Span span = left.span().to(right.span());
        if (operator.GREATER().size() == 2 && !ParsedSource.touch(operator.start, operator.stop)) {
            source.report(
                    SyntaxCode.UNEXPECTED,
                    source.span(operator.stop),
                    "expected an expression, found `>`",
                    "a shift is written `>>`, without a space");
        }
        return switch (operator.start.getType()) {
            case SplLexer.ASSIGN -> new Expression.Assignment(null, left, right, span);
            case SplLexer.COMPOUND_ASSIGN -> new Expression.Assignment(binary(operator), left, right, span);
            case SplLexer.QUESTION ->
                new Expression.Conditional(left, expressions.expression(operator.expression()), right, span);
            case SplLexer.OR_ELSE -> new Expression.OrElse(left, right, span);
            default -> new Expression.Binary(binary(operator), operator.DOTTED() != null, left, right, span);
        };
    }

    private static BinaryOperator binary(InfixContext operator) {
        String text = operator.getText();
        String symbol =
                switch (operator.start.getType()) {
                    case SplLexer.DOTTED -> text.substring(1);
                    case SplLexer.COMPOUND_ASSIGN -> text.substring(0, text.length() - 1);
                    default -> text;
                };
        return Objects.requireNonNull(BY_SYMBOL.get(symbol));
    }

    private int level(InfixContext operator) {
        return switch (operator.start.getType()) {
            case SplLexer.ASSIGN, SplLexer.COMPOUND_ASSIGN -> ASSIGNMENT;
            case SplLexer.QUESTION -> CONDITIONAL;
            case SplLexer.OR_ELSE -> OR_ELSE;
            default ->
                switch (binary(operator)) {
                    case OR -> 2;
                    case AND -> 3;
                    case IN -> source.dialect2009() ? IN_2009 : 4;
                    case BIT_OR -> 5;
                    case BIT_XOR -> 6;
                    case BIT_AND -> 7;
                    case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, NOT_EQUAL -> 8;
                    case SHIFT_LEFT, SHIFT_RIGHT -> 9;
                    case ADD, SUBTRACT -> 10;
                    case MULTIPLY, DIVIDE, REMAINDER -> 11;
                };
        };
    }
}
