package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Expression.Arguments;
import dev.splc.vail.ast.Expression.Named;
import dev.splc.vail.ast.Request;
import dev.splc.vail.ast.Request.Channel;
import dev.splc.vail.ast.Request.Clauses;
import dev.splc.vail.ast.Request.Resource;
import dev.splc.vail.ast.Request.Target;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.ast.Word;
import dev.splc.vail.grammar.VailParser;
import dev.splc.vail.grammar.VailParser.ClauseContext;
import dev.splc.vail.grammar.VailParser.RequestContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Builds the SQL-like statements, and reports clauses that a statement does not have. */
final class RequestBuilder {
    private static final Set<Integer> WITH = Set.of(VailParser.WITH);
    private static final Set<Integer> WITH_AND_WHERE = Set.of(VailParser.WITH, VailParser.WHERE);
    private static final Set<Integer> ALL_CLAUSES =
            Set.of(VailParser.WITH, VailParser.WHERE, VailParser.GROUP_BY, VailParser.ORDER_BY);

    private final Mistakes mistakes;
    private final Words words;
    private final ExpressionBuilder expressions;
    private final StatementBuilder statements;

    RequestBuilder(Mistakes mistakes, ExpressionBuilder expressions, StatementBuilder statements) {
        this.mistakes = mistakes;
        this.words = new Words(mistakes);
        this.expressions = expressions;
        this.statements = statements;
    }

    Expression action(VailParser.ActionContext context) {
        Word alias = words.optional(context.name());
        if (alias == null && context.request() instanceof VailParser.SelectContext select) {
            alias = words.optional(select.name());
        }
        VailParser.ProcessingContext block = context.processing();
        VailParser.ErrorHandlerContext handler = context.errorHandler();
        return new Expression.Action(
                request(context.request()),
                alias,
                context.processedBy() == null ? null : remote(context.processedBy()),
                block == null
                        ? null
                        : new Request.Processing(
                                expressions.optional(block.expression()),
                                statements.of(block.block()),
                                mistakes.span(block.getStart())),
                handler == null
                        ? null
                        : new Request.Handler(
                                words.of(handler.name()),
                                statements.of(handler.block()),
                                mistakes.span(handler.getStart())),
                mistakes.span(context));
    }

    private Request.Remote remote(VailParser.ProcessedByContext context) {
        return new Request.Remote(
                context.count == null ? Request.NodeCount.ANY : Words.constant(Request.NodeCount.class, context.count),
                expressions.optional(context.nodes),
                words.optional(context.name()),
                expressions.optional(context.limit),
                mistakes.span(context));
    }

    private Request request(RequestContext context) {
        if (context instanceof VailParser.SelectContext select) {
            return select(select);
        } else if (context instanceof VailParser.WriteContext write) {
            Request.Change change = Words.constant(Request.Change.class, write.operation);
            Clauses clauses = change == Request.Change.UPDATE
                    ? withWhere(write, write.clause())
                    : clauses(keyword(write), write.clause(), WITH);
            return new Request.Write(change, target(write.target()), values(write, write.arguments()), clauses);
        } else if (context instanceof VailParser.DeleteContext delete) {
            return new Request.Delete(target(delete.target()), withWhere(delete, delete.clause()));
        } else if (context instanceof VailParser.PublishContext publish) {
            return publish(publish);
        } else if (context instanceof VailParser.ExecuteContext execute) {
            boolean chosen = execute.target() == null;
            return new Request.Execute(
                    execute.ASYNC() != null,
                    chosen ? null : target(execute.target()),
                    expressions.arguments(execute.arguments()),
                    chosen
                            ? withWhere(execute, execute.clause())
                            : clauses("EXECUTE of a named procedure", execute.clause(), WITH));
        } else if (context instanceof VailParser.CreateContext create) {
            return new Request.Create(
                    resource(create.kind),
                    values(create, create.arguments()),
                    clauses(keyword(create), create.clause(), WITH));
        }
        VailParser.DropContext drop = (VailParser.DropContext) context;
        Target target = drop.target() == null ? new Target.Fixed(words.of(drop.topicPath())) : target(drop.target());
        if (drop.VERSION() != null && target instanceof Target.Fixed fixed) {
            Word name = fixed.name();
            target =
                    new Target.Fixed(new Word(name.text() + ":" + drop.VERSION().getText(), name.span()));
        }
        return new Request.Drop(resource(drop.kind), target);
    }

    private Request select(VailParser.SelectContext select) {
        boolean fromSource = select.SOURCE() != null;
        return new Request.Select(
                select.shape == null ? null : Words.constant(Request.Shape.class, select.shape),
                select.binding().stream()
                        .map(binding -> new Request.Binding(
                                words.of(binding.path()), expressions.optional(binding.expression())))
                        .toList(),
                fromSource,
                target(select.target()),
                fromSource
                        ? clauses("SELECT from a source", select.clause(), WITH)
                        : clauses("SELECT", select.clause(), ALL_CLAUSES));
    }

    private Request publish(VailParser.PublishContext publish) {
        Channel channel =
                publish.TOPIC() != null ? Channel.TOPIC : publish.SOURCE() != null ? Channel.SOURCE : Channel.SERVICE;
        Expression schedule = null;
        Expression using = null;
        for (VailParser.DeliveryContext delivery : publish.delivery()) {
            Span keyword = mistakes.span(delivery.getStart());
            if (delivery.SCHEDULE() != null && channel == Channel.TOPIC && schedule == null) {
                schedule = expressions.of(delivery.expression());
            } else if (delivery.USING() != null && channel == Channel.SOURCE && using == null) {
                using = expressions.of(delivery.expression());
            } else {
                mistakes.misplaced(keyword, "PUBLISH takes one SCHEDULE for a topic, or one USING for a source");
            }
        }
        Target target = channel == Channel.SOURCE ? target(publish.target()) : address(publish.address());
        return new Request.Publish(expressions.of(publish.expression()), channel, target, schedule, using);
    }

    private Target address(VailParser.AddressContext address) {
        Expression value = expressions.of(address.expression());
        return value instanceof Expression.Literal literal && literal.value() instanceof String text
                ? new Target.Fixed(new Word(text, value.span()))
                : new Target.Computed(value);
    }

    private Target target(VailParser.TargetContext context) {
        if (context.path() == null) {
            return new Target.Fixed(words.of(context));
        }
        Expression value = null;
        for (VailParser.WordContext step : context.path().word()) {
            Word word = words.of(step);
            value = value == null
                    ? new Expression.Name(word.text(), word.span())
                    : new Expression.Member(value, word, value.span().to(word.span()));
        }
        return new Target.Computed(Objects.requireNonNull(value));
    }

    private Resource resource(VailParser.WordContext kind) {
        for (Resource resource : Resource.values()) {
            if (resource.name().equalsIgnoreCase(kind.getText())) {
                return resource;
            }
        }
        mistakes.misplaced(mistakes.span(kind), "expected RULE, PROCEDURE, TYPE, TOPIC, SOURCE or NODE");
        return Resource.TYPE;
    }

    private Expression values(RequestContext request, VailParser.ArgumentsContext context) {
        Arguments arguments = expressions.arguments(context);
        if (arguments.positional().size() > 1) {
            mistakes.report(
                    VailCode.BAD_ARGUMENTS,
                    mistakes.span(context),
                    keyword(request) + " takes one value, or pairs of a name and a value",
                    null);
        }
        return arguments.positional().isEmpty()
                ? new Expression.ObjectOf(arguments.named(), mistakes.span(request))
                : arguments.positional().get(0);
    }

    private Clauses withWhere(RequestContext request, List<ClauseContext> written) {
        Clauses clauses = clauses(keyword(request), written, WITH_AND_WHERE);
        if (clauses.where() == null) {
            mistakes.report(
                    VailCode.MISPLACED_CLAUSE,
                    mistakes.span(request),
                    "this " + keyword(request) + " needs a WHERE clause",
                    "`WHERE true` stands for all");
        }
        return clauses;
    }

    private Clauses clauses(String statement, List<ClauseContext> written, Set<Integer> allowed) {
        Set<Integer> seen = new HashSet<>();
        List<Named> options = List.of();
        Expression where = null;
        List<Word> groupBy = List.of();
        List<Request.SortKey> orderBy = List.of();
        for (ClauseContext clause : written) {
            int kind = clause.getStart().getType();
            if (!allowed.contains(kind) || !seen.add(kind)) {
                String fault = allowed.contains(kind) ? " has only one " : " has no ";
                mistakes.misplaced(mistakes.span(clause.getStart()), statement + fault + keyword(clause) + " clause");
            } else if (kind == VailParser.WITH) {
                options = options(clause.withClause());
            } else if (kind == VailParser.WHERE) {
                where = expressions.of(clause.whereClause().expression());
            } else if (kind == VailParser.GROUP_BY) {
                groupBy = clause.path().stream().map(words::of).toList();
            } else {
                orderBy = clause.sortKey().stream()
                        .map(key -> new Request.SortKey(words.of(key.path()), key.DESC() != null))
                        .toList();
            }
        }
        return new Clauses(options, where, groupBy, orderBy);
    }

    List<Named> options(VailParser.@Nullable WithClauseContext clause) {
        List<Named> options = new ArrayList<>();
        if (clause != null) {
            for (ParserRuleContext option : clause.getRuleContexts(ParserRuleContext.class)) {
                VailParser.LaterOptionContext later = option.getRuleContext(VailParser.LaterOptionContext.class, 0);
                ParserRuleContext pair = later == null ? option : later;
                Word name = pair.getStart().getType() == VailParser.STRING
                        ? words.of(pair.getStart())
                        : new Word(pair.getStart().getText(), mistakes.span(pair.getStart()));
                options.add(
                        new Named(name, expressions.of(pair.getRuleContext(VailParser.ExpressionContext.class, 0))));
            }
        }
        return List.copyOf(options);
    }

    private static String keyword(ParserRuleContext context) {
        return context.getStart().getText().toUpperCase(Locale.ROOT);
    }
}
