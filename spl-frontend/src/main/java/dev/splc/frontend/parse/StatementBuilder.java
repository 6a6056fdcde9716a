package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Statement;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplParser;
import dev.splc.grammar.SplParser.StatementContext;

/** Builds the AST of statements. */
final class StatementBuilder {
    private final ParsedSource source;
    private final Names names;
    private final ExpressionBuilder expressions;
    private final TypeBuilder types;

    StatementBuilder(ParsedSource source, ExpressionBuilder expressions) {
        this.source = source;
        this.names = new Names(source);
        this.expressions = expressions;
        this.types = expressions.types();
    }

    Statement.Block block(SplParser.BlockContext node) {
        return new Statement.Block(
                node.statement().stream().map(this::statement).toList(), source.span(node));
    }

    Statement statement(StatementContext node) {
        Span span = source.span(node);
        if (node instanceof SplParser.ExpressionStatementContext evaluation) {
            return new Statement.Evaluate(expressions.statement(evaluation), span);
        }
        if (node instanceof SplParser.DeclarationStatementContext declaration) {
            return new Statement.Declaration(
                    declaration.MUTABLE() != null,
                    types.type(declaration.type()),
                    declaration.declarator().stream().map(this::declarator).toList(),
                    span);
        }
        if (node instanceof SplParser.BlockStatementContext block) {
            return block(block.block());
        }
        if (node instanceof SplParser.IfStatementContext choice) {
            return new Statement.If(
                    expressions.expression(choice.expression()),
                    statement(choice.statement(0)),
                    choice.ELSE() == null ? null : statement(choice.statement(1)),
                    span);
        }
        if (node instanceof SplParser.ForStatementContext loop) {
            return new Statement.For(
                    types.type(loop.type()),
                    names.defined(loop.name()),
                    expressions.expression(loop.expression()),
                    statement(loop.statement()),
                    span);
        }
        if (node instanceof SplParser.WhileStatementContext loop) {
            return new Statement.While(expressions.expression(loop.expression()), statement(loop.statement()), span);
        }
        if (node instanceof SplParser.ReturnStatementContext exit) {
            return new Statement.Return(expressions.optional(exit.expression()), span);
        }
        if (node instanceof SplParser.TypeStatementContext type) {
            return new Statement.LocalType(
                    new Definition.TypeDefinition(
                            names.defined(type.name()), false, types.definition(type.members()), source.doc(type)),
                    span);
        }
        return node instanceof SplParser.BreakStatementContext
                ? new Statement.Break(span)
                : new Statement.Continue(span);
    }

    private Statement.Declarator declarator(SplParser.DeclaratorContext node) {
        return new Statement.Declarator(names.defined(node.name()), expressions.optional(node.expression()));
    }
}
