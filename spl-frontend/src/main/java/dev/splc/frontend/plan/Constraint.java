package dev.splc.frontend.plan;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.check.expression.Constants;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Setting;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.Primitive;
import java.util.List;
import java.util.Set;

/**
 * One term of an operator's {@code placement}.
 *
 * @param label what ties it to the constraints of other operators; for {@code host}, the host, if one is singled out
 * @param perChannel whether the label differs from one channel of a parallel region to the next
 */
record Constraint(OperatorInstance operator, String word, String label, boolean perChannel, Span span) {

    private static final String CHANNEL = "{channel}";

    static List<Constraint> of(OperatorInstance operator, Reporter reporter) {
        Setting placement = operator.settings().get("placement");
        return placement == null
                ? List.of()
                : placement.terms().stream()
                        .map(term -> of(operator, term, reporter))
                        .toList();
    }

    int index() {
        return operator.index();
    }

    /** Whether the same label stands on several replicas of the operator. */
    boolean spansChannels() {
        return !perChannel && operator.execution().regions().stream().anyMatch(ParallelRegion::mayHaveSeveralChannels);
    }

    private static Constraint of(OperatorInstance operator, Setting.Term term, Reporter reporter) {
        String label = "";
        if (term.word().equals("host")) {
            label = host(term.arguments().get(0), reporter);
        } else if (!term.arguments().isEmpty()) {
            label = text(term.arguments().get(0));
        }
        int region = operator.execution().region();
        if (region < 0 && (label.contains("byChannel()") || label.contains("byReplica()"))) {
            reporter.report(
                    CheckCode.INVALID_CONFIG,
                    term.span(),
                    "`" + operator.name() + "` is in no parallel region, so it has neither channels nor replicas");
        }
        label = label.replace("byChannel()", CHANNEL + " of region " + region)
                .replace("byReplica()", "{replicas of " + operator.name() + "}");
        return new Constraint(operator, term.word(), label, region >= 0 && label.contains(CHANNEL), term.span());
    }

    private static String host(Expr host, Reporter reporter) {
        if (host instanceof Expr.Index element
                && element.target() instanceof Expr.CollectionLiteral pool
                && element.index() instanceof Expr.Constant index) {
            double position = Double.parseDouble(Constants.toText(index));
            if (position >= 0 && position < pool.elements().size()) {
                return text(pool.elements().get((int) position));
            }
            reporter.report(
                    CheckCode.INVALID_CONFIG,
                    host.span(),
                    "the pool has " + Wording.count(pool.elements().size(), "host") + ", so none has the index "
                            + Constants.toText(index));
        }
        return host.type() == Primitive.RSTRING ? text(host) : "";
    }

    /** Equal for expressions that are sure to have equal values in one channel. */
    private static String text(Expr value) {
        if (value instanceof Expr.Constant constant) {
            return Constants.toText(constant);
        } else if (value instanceof Expr.Binary sum && sum.type() == Primitive.RSTRING) {
            return text(sum.left()) + text(sum.right());
        } else if (value instanceof Expr.Cast cast) {
            return text(cast.operand());
        } else if (value instanceof Expr.SubmissionValue submitted) {
            return "{" + submitted.qualifiedName() + "}";
        } else if (isChannel(value)) {
            return CHANNEL;
        }
        return value.span().text() + (mentionsChannel(value) ? CHANNEL : "");
    }

    private static boolean isChannel(Expr value) {
        return value instanceof Expr.NativeCall call
                && Set.of("getChannel", "getLocalChannel", "getAllChannels")
                        .contains(call.function().method().getName());
    }

    private static boolean mentionsChannel(Expr value) {
        return isChannel(value) || Exprs.operands(value).stream().anyMatch(Constraint::mentionsChannel);
    }
}
