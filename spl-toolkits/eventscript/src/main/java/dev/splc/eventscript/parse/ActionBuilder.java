package dev.splc.eventscript.parse;

import dev.splc.eventscript.ast.Action;
import dev.splc.eventscript.ast.Expression;
import dev.splc.eventscript.grammar.EventScriptParser.ActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.AssignmentContext;
import dev.splc.eventscript.grammar.EventScriptParser.BlockContext;
import dev.splc.eventscript.grammar.EventScriptParser.CallActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.ConditionalActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.EmitContext;
import dev.splc.eventscript.grammar.EventScriptParser.IfActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.IncrementContext;
import dev.splc.eventscript.grammar.EventScriptParser.NestedBlockContext;
import dev.splc.eventscript.grammar.EventScriptParser.RepeatedActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.SimpleActionContext;
import dev.splc.eventscript.grammar.EventScriptParser.SimpleContext;
import dev.splc.frontend.parse.GuestParser;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds actions from the parse tree. */
final class ActionBuilder {
    private final GuestParser source;
    private final ExpressionBuilder expressions;

    ActionBuilder(GuestParser source, ExpressionBuilder expressions) {
        this.source = source;
        this.expressions = expressions;
    }

    Action.Block block(BlockContext block) {
        return new Action.Block(Stream.concat(
                        block.action().stream().map(this::action),
                        Stream.ofNullable(block.simpleAction()).map(this::simple))
                .toList());
    }

    private Action action(ActionContext action) {
        if (action instanceof SimpleContext simple) {
            return simple(simple.simpleAction());
        }
        if (action instanceof NestedBlockContext nested) {
            return block(nested.block());
        }
        if (action instanceof RepeatedActionContext loop) {
            return new Action.For(
                    expressions.name(loop.name()),
                    expressions.expression(loop.expression(0)),
                    Optional.ofNullable(loop.expression(1)).map(expressions::expression),
                    action(loop.action()));
        }
        if (action instanceof IfActionContext choice) {
            return choice(
                    expressions.expression(choice.expression()),
                    choice.action().stream().map(this::action).toList());
        }
        ConditionalActionContext choice = (ConditionalActionContext) action;
        return choice(
                expressions.operation(choice.operation()),
                Stream.concat(
                                Stream.ofNullable(choice.simpleAction()).map(this::simple),
                                choice.action().stream().map(this::action))
                        .toList());
    }

    private static Action choice(Expression condition, List<Action> branches) {
        return new Action.If(
                condition, branches.get(0), branches.stream().skip(1).findFirst());
    }

    private Action simple(SimpleActionContext action) {
        Span span = source.span(action);
        if (action instanceof EmitContext emit) {
            return new Action.Emit(
                    expressions.name(emit.name()),
                    Optional.ofNullable(emit.expression()).map(expressions::expression));
        }
        if (action instanceof AssignmentContext assignment) {
            Expression target = expressions.place(assignment.place());
            Expression value = expressions.expression(assignment.expression());
            String operator = assignment.operator.getText();
            return operator.equals("=") ? new Action.Assign(target, value) : compound(target, operator, value, span);
        }
        if (action instanceof IncrementContext increment) {
            return compound(
                    expressions.place(increment.place()),
                    increment.operator.getText(),
                    new Expression.Literal(1L, span),
                    span);
        }
        return new Action.Call(expressions.call(((CallActionContext) action).call()));
    }

    private static Action compound(Expression target, String operator, Expression operand, Span span) {
        return new Action.Assign(target, new Expression.Binary(target, operator.substring(0, 1), operand, span));
    }
}
