package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import dev.splc.grammar.SplParser.InvocationClauseContext;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the AST of operator invocations. */
final class InvocationBuilder {
    private final ParsedSource source;
    private final Names names;
    private final ExpressionBuilder expressions;
    private final StatementBuilder statements;

    InvocationBuilder(ParsedSource source, ExpressionBuilder expressions) {
        this.source = source;
        this.names = new Names(source);
        this.expressions = expressions;
        this.statements = new StatementBuilder(source, expressions);
    }

    Invocation invocation(SplParser.InvocationContext node) {
        List<InvocationClauseContext> clauses = node.invocationBody().invocationClause();
        ClauseOrder.check(source, clauses, ClauseOrder.OF_INVOCATION);
        if (node.output().isEmpty() && node.name() == null) {
            source.report(
                    SyntaxCode.UNNAMED_INVOCATION,
                    source.span(node.LEFT_PAREN(0).getSymbol())
                            .to(source.span(node.RIGHT_PAREN(0).getSymbol())),
                    "an invocation without output streams needs a name",
                    "write `() as Name = ...`");
        }
        return new Invocation(
                annotations(node.annotation()),
                node.output().stream().map(this::output).toList(),
                node.name() == null ? null : names.defined(node.name()),
                names.qualified(node.qualifiedName()),
                node.input().stream().map(this::input).toList(),
                entries(clauses, SplLexer.LOGIC, InvocationClauseContext::handler, this::handler),
                entries(clauses, SplLexer.WINDOW, InvocationClauseContext::setting, this::setting),
                entries(clauses, SplLexer.PARAM, InvocationClauseContext::argument, this::argument),
                entries(clauses, SplLexer.OUTPUT, InvocationClauseContext::assignments, this::assignments),
                entries(clauses, SplLexer.CONFIG, InvocationClauseContext::setting, this::setting),
                source.doc(node),
                source.span(node));
    }

    private static <C, T> List<T> entries(
            List<InvocationClauseContext> clauses,
            int keyword,
            Function<InvocationClauseContext, List<C>> parts,
            Function<C, T> builder) {
        return clauses.stream()
                .filter(clause -> clause.start.getType() == keyword)
                .flatMap(clause -> parts.apply(clause).stream())
                .map(builder)
                .toList();
    }

    List<Annotation> annotations(List<SplParser.AnnotationContext> nodes) {
        return nodes.stream()
                .map(node -> new Annotation(
                        names.name(node.name()), expressions.bindings(node.binding()), source.span(node)))
                .toList();
    }

    Clause setting(SplParser.SettingContext node) {
        return new Clause(names.name(node.name()), expressions.expressions(node.expressions()), source.span(node));
    }

    private Clause argument(SplParser.ArgumentContext node) {
        return new Clause(names.name(node.name()), expressions.actual(node.actual()), source.span(node));
    }

    private Invocation.OutputClause assignments(SplParser.AssignmentsContext node) {
        return new Invocation.OutputClause(names.name(node.name()), expressions.bindings(node.binding()));
    }

    private Invocation.Output output(SplParser.OutputContext node) {
        return new Invocation.Output(
                expressions.types().stream(node.streamType()), names.defined(node.name()), alias(node.alias()));
    }

    private Invocation.Input input(SplParser.InputContext node) {
        return new Invocation.Input(
                node.streamType() == null ? null : expressions.types().stream(node.streamType()),
                node.name().stream().map(names::name).toList(),
                alias(node.alias()));
    }

    private @Nullable Name alias(SplParser.@Nullable AliasContext node) {
        return node == null ? null : names.defined(node.name());
    }

    private Invocation.Logic handler(SplParser.HandlerContext node) {
        Invocation.LogicKind kind =
                switch (node.start.getType()) {
                    case SplLexer.STATE -> Invocation.LogicKind.STATE;
                    case SplLexer.ON_TUPLE -> Invocation.LogicKind.ON_TUPLE;
                    case SplLexer.ON_PUNCT -> Invocation.LogicKind.ON_PUNCT;
                    default -> Invocation.LogicKind.ON_PROCESS;
                };
        return new Invocation.Logic(
                kind, names.optional(node.name()), statements.statement(node.statement()), source.span(node.start));
    }
}
