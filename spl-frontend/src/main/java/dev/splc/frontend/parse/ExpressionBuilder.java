package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Binding;
import dev.splc.frontend.ast.Expression;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.ast.UnaryOperator;
import dev.splc.frontend.source.Span;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import dev.splc.grammar.SplParser.AtomContext;
import dev.splc.grammar.SplParser.BracesContext;
import dev.splc.grammar.SplParser.EntryContext;
import dev.splc.grammar.SplParser.ExpressionContext;
import dev.splc.grammar.SplParser.InfixContext;
import dev.splc.grammar.SplParser.OperandContext;
import dev.splc.grammar.SplParser.PrefixContext;
import dev.splc.grammar.SplParser.SuffixContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds the AST of expressions. */
final class ExpressionBuilder {
    private final ParsedSource source;
    private final Names names;
    private final TypeBuilder types;
    private final Nesting nesting;

    ExpressionBuilder(ParsedSource source) {
        this.source = source;
        this.names = new Names(source);
        this.nesting = Nesting.ofOperators(source);
        this.types = new TypeBuilder(source, this);
    }

    TypeBuilder types() {
        return types;
    }

    List<Expression> expressions(SplParser.@Nullable ExpressionsContext node) {
        return node == null
                ? List.of()
                : node.expression().stream().map(this::expression).toList();
    }

    /** The value of an operator's parameter. */
    List<Expression> actual(SplParser.ActualContext node) {
        if (node.builtInType() == null) {
            return expressions(node.expressions());
        }
        TypeSyntax type = types.builtIn(node.builtInType());
        return List.of(new Expression.TypeValue(type, type.span()));
    }

    List<Binding> bindings(List<SplParser.BindingContext> nodes) {
        return nodes.stream()
                .map(node -> new Binding(names.name(node.name()), expression(node.expression())))
                .toList();
    }

    @Nullable
    Expression optional(@Nullable ExpressionContext node) {
        return node == null ? null : expression(node);
    }

    Expression expression(ExpressionContext node) {
        return chain(node.operand(), node.infix());
    }

    Expression statement(SplParser.ExpressionStatementContext node) {
        List<ParserRuleContext> operands = new ArrayList<>(node.operand());
        operands.add(0, node.leadingOperand());
        return chain(operands, node.infix());
    }

    private Expression chain(List<? extends ParserRuleContext> operands, List<InfixContext> operators) {
        if (operators.isEmpty()) {
            return operand(operands.get(0));
        }
        nesting.enter(operators.size(), source.span(operands.get(0).start));
        List<Expression> built = operands.stream().map(this::operand).toList();
        Expression result = new InfixChain(source, this, built, operators).group();
        nesting.leave(operators.size());
        return result;
    }

    /** Takes an operand or a leading operand, which have the same parts. */
    private Expression operand(ParserRuleContext node) {
        nesting.enter(node.getChildCount(), source.span(node.start));
        List<PrefixContext> prefixes = node.getRuleContexts(PrefixContext.class);
        Expression result = node instanceof OperandContext operand && operand.braces() != null
                ? braces(operand.braces())
                : atom(node.getRuleContext(AtomContext.class, 0));
        for (SuffixContext suffix : node.getRuleContexts(SuffixContext.class)) {
            result = suffixed(result, suffix);
        }
        for (int i = prefixes.size() - 1; i >= 0; i--) {
            result = prefixed(prefixes.get(i), result);
        }
        nesting.leave(node.getChildCount());
        return result;
    }

    private Expression prefixed(PrefixContext prefix, Expression operand) {
        Span span = source.span(prefix).to(operand.span());
        return switch (prefix.start.getType()) {
            case SplLexer.BANG -> new Expression.Unary(UnaryOperator.NOT, operand, span);
            case SplLexer.MINUS -> new Expression.Unary(UnaryOperator.NEGATE, operand, span);
            case SplLexer.TILDE -> new Expression.Unary(UnaryOperator.COMPLEMENT, operand, span);
            case SplLexer.LEFT_PAREN -> new Expression.Cast(types.type(prefix.type()), operand, span);
            default -> new Expression.Step(operand, prefix.INCREMENT() != null, true, span);
        };
    }

    private Expression suffixed(Expression operand, SuffixContext suffix) {
        Span span = operand.span().to(source.span(suffix));
        return switch (suffix.start.getType()) {
            case SplLexer.DOT -> new Expression.Member(operand, names.name(suffix.name()), span);
            case SplLexer.LEFT_BRACKET ->
                suffix.COLON() == null
                        ? new Expression.Index(operand, expression(suffix.from), span)
                        : new Expression.Slice(operand, optional(suffix.from), optional(suffix.to), span);
            case SplLexer.BANG -> new Expression.Unwrap(operand, span);
            case SplLexer.IS_PRESENT -> new Expression.IsPresent(operand, span);
            default -> new Expression.Step(operand, suffix.INCREMENT() != null, false, span);
        };
    }

    private Expression atom(AtomContext node) {
        Span span = source.span(node);
        if (node instanceof SplParser.NameAtomContext named) {
            QualifiedName name = names.qualified(named.qualifiedName());
            if (named.arguments() != null) {
                return new Expression.Call(name, expressions(named.arguments().expressions()), span);
            }
            return name.namespace() == null && node.start.getType() == SplLexer.NULL
                    ? new Expression.NullLiteral(span)
                    : new Expression.Reference(name, span);
        }
        if (node instanceof SplParser.ConversionAtomContext conversion) {
            return new Expression.Conversion(
                    types.builtIn(conversion.builtInType()),
                    expressions(conversion.arguments().expressions()),
                    span);
        }
        if (node instanceof SplParser.StaticConversionAtomContext conversion) {
            QualifiedName owner = names.qualified(conversion.qualifiedName());
            Name member = names.name(conversion.name());
            return new Expression.Conversion(
                    new TypeSyntax.Named(owner, member, null, owner.span().to(member.span())),
                    expressions(conversion.arguments().expressions()),
                    span);
        }
        if (node instanceof SplParser.ParenthesizedAtomContext parenthesized) {
            return new Expression.Parenthesized(expression(parenthesized.expression()), span);
        }
        if (node instanceof SplParser.ListAtomContext list) {
            return new Expression.ListLiteral(expressions(list.expressions()), span);
        }
        return switch (node.start.getType()) {
            case SplLexer.NUMBER -> new NumberLiterals(source).read(span);
            case SplLexer.STRING -> new StringLiterals(source).read(span);
            default -> new Expression.BooleanLiteral(node.start.getType() == SplLexer.TRUE, span);
        };
    }

    /** What a literal between braces is; its first entry decides. */
    private enum BraceKind {
        SET("a single value"),
        MAP("`key : value`"),
        TUPLE("`name = value`");

        private final String entry;

        BraceKind(String entry) {
            this.entry = entry;
        }
    }

    private Expression braces(BracesContext node) {
        Span span = source.span(node);
        List<Expression> firsts = new ArrayList<>();
        List<Expression> values = new ArrayList<>();
        List<Binding> attributes = new ArrayList<>();
        BraceKind kind = null;
        for (EntryContext entry : node.entry()) {
            Expression first = expression(entry.expression(0));
            Binding attribute = asBinding(first);
            BraceKind own = entry.COLON() != null ? BraceKind.MAP : attribute != null ? BraceKind.TUPLE : BraceKind.SET;
            if (kind != null && own != kind) {
                source.report(
                        SyntaxCode.MIXED_ENTRIES,
                        source.span(entry),
                        "expected " + kind.entry + ", like the first entry of this "
                                + kind.name().toLowerCase(Locale.ROOT),
                        null);
                break;
            }
            kind = own;
            firsts.add(first);
            if (own == BraceKind.MAP) {
                values.add(expression(entry.expression(1)));
            } else if (attribute != null) {
                attributes.add(attribute);
            }
        }
        if (kind == BraceKind.MAP) {
            return new Expression.MapLiteral(List.copyOf(firsts), List.copyOf(values), span);
        }
        return kind == BraceKind.TUPLE
                ? new Expression.TupleLiteral(List.copyOf(attributes), span)
                : new Expression.SetLiteral(List.copyOf(firsts), span);
    }

    private static @Nullable Binding asBinding(Expression entry) {
        if (!(entry instanceof Expression.Assignment assignment) || assignment.operator() != null) {
            return null;
        }
        if (assignment.target() instanceof Expression.NullLiteral word) {
            return new Binding(new Name("null", word.span()), assignment.value());
        }
        return assignment.target() instanceof Expression.Reference reference
                        && reference.name().namespace() == null
                ? new Binding(reference.name().name(), assignment.value())
                : null;
    }
}
