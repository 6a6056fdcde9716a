package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Declaration;
import dev.splc.vail.ast.Declaration.Modifier;
import dev.splc.vail.ast.Declaration.TypeName;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Trigger;
import dev.splc.vail.ast.Unit;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.grammar.VailParser;
import dev.splc.vail.grammar.VailParser.CorrelationContext;
import dev.splc.vail.grammar.VailParser.HeaderContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;

/** Builds a file's package, imports, rules and procedures. */
final class DeclarationBuilder {
    private static final int MOST_SCALE_DIGITS = 3;
    private static final Pattern COMMENT_SIGNS = Pattern.compile("\\*/$|^(//|/\\*+(?!/)|\\*(?!/)|#)");

    private final Mistakes mistakes;
    private final Words words;
    private final ExpressionBuilder expressions;

    DeclarationBuilder(Mistakes mistakes) {
        this.mistakes = mistakes;
        this.words = new Words(mistakes);
        this.expressions = new ExpressionBuilder(mistakes);
    }

    Unit unit(VailParser.FileContext file) {
        Word packageName = null;
        List<Unit.Import> imports = new ArrayList<>();
        List<Declaration> declarations = new ArrayList<>();
        List<ParserRuleContext> parts = file.getRuleContexts(ParserRuleContext.class);
        for (ParserRuleContext part : parts) {
            if (part instanceof VailParser.BareProcedureContext bare) {
                declarations.add(procedure(List.of(), bare.procedure()));
            } else if (part instanceof VailParser.DeclarationContext declared) {
                declarations.add(
                        declared.procedure() == null
                                ? rule(declared.ruleDeclaration())
                                : procedure(declared.MODIFIER(), declared.procedure()));
            } else if (part instanceof HeaderContext header && header.PACKAGE() != null) {
                if (!part.equals(parts.get(0))) {
                    mistakes.report(
                            VailCode.BAD_PACKAGE, mistakes.span(header), "`package` must come first in its file", null);
                }
                packageName = words.of(header.path());
            } else if (part instanceof HeaderContext header) {
                if (packageName == null || !declarations.isEmpty()) {
                    mistakes.report(
                            VailCode.BAD_IMPORT,
                            mistakes.span(header),
                            "an import must stand between `package` and the first rule or procedure",
                            packageName == null ? "without a package, write the name in full where it is used" : null);
                }
                imports.add(new Unit.Import(
                        words.of(header.kind),
                        words.of(header.id != null ? header.id : header.topicPath(0)),
                        words.optional(header.alias != null ? header.alias : header.aliasPath)));
            }
        }
        return new Unit(
                description(mistakes.span(file.getStart())),
                packageName,
                List.copyOf(imports),
                List.copyOf(declarations));
    }

    private static String description(Span firstToken) {
        return firstToken
                .file()
                .text()
                .substring(0, firstToken.start())
                .lines()
                .map(line -> COMMENT_SIGNS.matcher(line.strip()).replaceAll("").strip())
                .collect(Collectors.joining("\n"))
                .strip();
    }

    private Declaration procedure(List<TerminalNode> modifiers, VailParser.ProcedureContext context) {
        return new Declaration.Procedure(
                modifiers(modifiers),
                words.of(context.qualifiedName()),
                context.parameter().stream().map(this::parameter).toList(),
                context.typeName() == null
                        ? null
                        : new Declaration.Result(
                                typeName(context.typeName()), context.ARRAY() != null, context.SEQUENCE() != null),
                expressions.requests().options(context.withClause()),
                expressions.statements().of(context.statements()));
    }

    private Set<Modifier> modifiers(List<TerminalNode> written) {
        Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
        for (TerminalNode node : written) {
            String text = node.getText().toUpperCase(Locale.ROOT);
            boolean whole = text.startsWith("MULTI") == text.endsWith("PARTITION");
            Modifier modifier = !whole || text.startsWith("MULTI") ? Modifier.MULTI_PARTITION : Modifier.valueOf(text);
            boolean secondAccess =
                    modifier != Modifier.PRIVATE && modifiers.stream().anyMatch(other -> other != Modifier.PRIVATE);
            if (!whole || secondAccess || !modifiers.add(modifier)) {
                mistakes.misplaced(
                        mistakes.span(node.getSymbol()),
                        "a procedure may be PRIVATE, and one of GLOBAL, MULTI PARTITION and STATELESS");
            }
        }
        return modifiers;
    }

    private Declaration.Parameter parameter(VailParser.ParameterContext context) {
        TypeName type = null;
        Expression fallback = null;

        Set<Integer> seen = new HashSet<>();
        for (VailParser.ParameterTraitContext trait : context.parameterTrait()) {
            if (!seen.add(
                    trait.typeName() != null
                            ? VailParser.NAME
                            : trait.getStart().getType())) {
                mistakes.misplaced(
                        mistakes.span(trait), "a parameter has one type, and each modifier once; is a comma missing?");
            } else if (trait.typeName() != null) {
                type = typeName(trait.typeName());
            } else if (trait.DEFAULT() != null) {
                fallback = expressions.of(trait.expression());
            }
        }
        return new Declaration.Parameter(
                words.of(context.name()),
                type,
                seen.contains(VailParser.ARRAY),
                seen.contains(VailParser.REQUIRED),
                fallback);
    }

    private TypeName typeName(VailParser.TypeNameContext context) {
        Word name = context.MAP() == null
                ? words.of(context.qualifiedName())
                : new Word(context.MAP().getText(), mistakes.span(context.getStart()));
        TerminalNode scale = context.INTEGER();
        if (scale != null && scale.getText().length() > MOST_SCALE_DIGITS) {
            mistakes.report(VailCode.BAD_LITERAL, mistakes.span(scale.getSymbol()), "a scale is at most 999", null);
            return new TypeName(name, null);
        }
        return new TypeName(name, scale == null ? null : Integer.valueOf(scale.getText()));
    }

    private Declaration rule(VailParser.RuleDeclarationContext context) {
        Expression where = null;
        Expression activation = null;

        Set<Integer> seen = new HashSet<>();
        for (VailParser.RuleTraitContext trait : context.ruleTrait()) {
            if (!seen.add(trait.getStart().getType())) {
                mistakes.misplaced(mistakes.span(trait.getStart()), "the rule has this clause already");
            } else if (trait.whereClause() != null) {
                where = expressions.of(trait.whereClause().expression());
            } else {
                activation = expressions.of(trait.expression());
            }
        }
        StatementBuilder statements = expressions.statements();
        return new Declaration.Rule(
                words.of(context.qualifiedName(0)),
                context.VERSION() == null ? "" : context.VERSION().getText(),
                where,
                activation,
                context.trigger() != null
                        ? trigger(context.trigger())
                        : new Trigger.Change(
                                Words.constant(Request.Change.class, context.operation),
                                words.of(context.qualifiedName(1))),
                statements.of(context.body),
                context.timeout == null
                        ? null
                        : new Declaration.Timeout(
                                statements.of(context.timeout),
                                mistakes.span(context.TIMEOUT().getSymbol())));
    }

    private Trigger trigger(VailParser.TriggerContext context) {
        Trigger events = correlated(merge(context.merge()), context.correlation());
        VailParser.ExpectationContext expected = context.expectation();
        return expected == null
                ? events
                : new Trigger.Expectation(
                        events,
                        expected.EXPECT_EVERY() != null,
                        expressions.of(expected.expression()),
                        mistakes.span(expected));
    }

    private Trigger correlated(Trigger first, List<CorrelationContext> later) {
        Trigger left = first;
        for (CorrelationContext next : later) {
            left = new Trigger.Correlation(
                    left,
                    Words.constant(Trigger.Order.class, next.order),
                    correlated(merge(next.merge()), next.correlation()),
                    expressions.of(next.expression()),
                    constraint(next.constraint()));
        }
        return left;
    }

    private Trigger merge(VailParser.MergeContext context) {
        List<Trigger> alternatives = context.events().stream().map(this::events).toList();
        if (alternatives.size() > 1) {
            return new Trigger.Merge(alternatives, constraint(context.constraint()), mistakes.span(context));
        }
        if (context.constraint() != null) {
            mistakes.report(
                    VailCode.MISPLACED_CLAUSE,
                    mistakes.span(context.constraint().getStart()),
                    "CONSTRAIN TO follows WITHIN, or events joined by OR",
                    "WHERE constrains one event");
        }
        return alternatives.get(0);
    }

    private Trigger events(VailParser.EventsContext context) {
        if (context.trigger() != null) {
            return trigger(context.trigger());
        }
        Word path = words.of(context.STRING().getSymbol());
        Span span = path.span();
        return new Trigger.Event(
                path,
                context.name() == null ? new Word("event", span) : words.of(context.name()),
                context.whereClause() == null
                        ? null
                        : expressions.of(context.whereClause().expression()));
    }

    private @Nullable Expression constraint(VailParser.@Nullable ConstraintContext context) {
        return context == null ? null : expressions.of(context.expression());
    }
}
