package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Statement;
import dev.splc.vail.grammar.VailParser;
import dev.splc.vail.grammar.VailParser.BlockContext;
import dev.splc.vail.grammar.VailParser.ExpressionContext;
import dev.splc.vail.grammar.VailParser.StatementContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds statements. */
final class StatementBuilder {
    private final Mistakes mistakes;
    private final Words words;
    private final ExpressionBuilder expressions;

    StatementBuilder(Mistakes mistakes, ExpressionBuilder expressions) {
        this.mistakes = mistakes;
        this.words = new Words(mistakes);
        this.expressions = expressions;
    }

    List<Statement> of(@Nullable BlockContext block) {
        return block == null ? List.of() : of(block.statements());
    }

    List<Statement> of(VailParser.StatementsContext context) {
        return context.statement().stream().map(this::statement).toList();
    }

    Expression.Iteration iteration(VailParser.IterationContext context) {
        return new Expression.Iteration(
                words.of(context.name()),
                expressions.of(context.expression(0)),
                expressions.optional(context.expression(1)),
                of(context.block()));
    }

    private Statement statement(StatementContext context) {
        Span span = mistakes.span(context);
        if (context instanceof VailParser.DeclareContext declare) {
            return new Statement.Declare(words.of(declare.name()), expressions.optional(declare.expression()), span);
        } else if (context instanceof VailParser.IfContext choice) {
            return choice(choice, span);
        } else if (context instanceof VailParser.TryContext attempt) {
            return new Statement.Try(
                    of(attempt.body), words.of(attempt.name()), of(attempt.handler), of(attempt.last), span);
        } else if (context instanceof VailParser.ForContext loop) {
            return new Statement.For(iteration(loop.iteration()), span);
        } else if (context instanceof VailParser.ReturnContext result) {
            Expression value = expressions.optional(result.expression());
            return new Statement.Return(value == null ? new Expression.Literal(null, span) : value, span);
        }
        VailParser.EvaluateContext evaluate = (VailParser.EvaluateContext) context;
        Expression first = expressions.of(evaluate.expression(0));
        if (evaluate.operator == null) {
            return new Statement.Evaluate(first, span);
        }
        String sign = evaluate.operator.getText();
        return new Statement.Assign(
                expressions.place(first),
                sign.equals("=") ? null : ExpressionBuilder.operator(sign),
                expressions.of(evaluate.expression(1)),
                span);
    }

    private Statement choice(VailParser.IfContext choice, Span span) {
        List<ExpressionContext> conditions = choice.expression();
        List<BlockContext> blocks = choice.block();
        List<Statement.Branch> branches = new ArrayList<>();
        for (int i = 0; i < conditions.size(); i++) {
            branches.add(new Statement.Branch(expressions.of(conditions.get(i)), of(blocks.get(i))));
        }
        return new Statement.If(List.copyOf(branches), of(choice.otherwise), span);
    }
}
