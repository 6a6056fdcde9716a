package dev.splc.frontend.recovery;

import dev.splc.frontend.check.CheckCode;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.model.OperatorModel;
import java.util.List;

/** Checks that what a program asks of recovery can be done. */
public final class RecoveryRules {
    private final RecoveryPlan plan;
    private final Reporter reporter;

    private RecoveryRules(RecoveryPlan plan, Reporter reporter) {
        this.plan = plan;
        this.reporter = reporter;
    }

    /** Takes all the operators of a graph that is otherwise correct. */
    public static void check(List<OperatorInstance> operators, Reporter reporter) {
        RecoveryRules rules = new RecoveryRules(new RecoveryPlan(operators), reporter);
        for (OperatorInstance operator : operators) {
            rules.checkConfig(operator);
            if (rules.plan.isStart(operator)) {
                rules.checkStart(operator);
            }
            if (rules.plan.isInRegion(operator)) {
                rules.checkMember(operator);
            }
        }
    }

    private void checkConfig(OperatorInstance operator) {
        if (RecoverySettings.checkpointPeriod(operator).orElse(null) instanceof Expr.Constant period
                && !((Double) period.value() > 0)) {
            reporter.report(CheckCode.INVALID_CONFIG, period.span(), "the period of checkpoints must be above zero");
        } else if (RecoverySettings.drivesByConfig(operator) && !triggers(operator)) {
            reporter.report(
                    CheckCode.NEVER_TRIGGERS,
                    operator.span(),
                    "`" + operator.model().name() + "` never asks for a checkpoint, so with `operatorDriven` its"
                            + " state is saved only when another operator has one taken",
                    "write `checkpoint: periodic(seconds)`");
        }
    }

    private void checkStart(OperatorInstance operator) {
        String kind = "`" + operator.model().name() + "`";
        if (RecoveryPlan.cannotReplay(operator)) {
            reporter.report(
                    CheckCode.CONSISTENT_REGION,
                    operator.span(),
                    kind + " cannot replay its stream, so it cannot start a consistent region",
                    "put `@consistent` on a `ReplayableStart` that follows it");
        } else if (RecoverySettings.isMarked(operator, RegionMark.Kind.OPERATOR_DRIVEN) && !triggers(operator)) {
            reporter.report(
                    CheckCode.CONSISTENT_REGION,
                    operator.span(),
                    kind + " never asks for a checkpoint, so it cannot start an operator-driven region",
                    "write `trigger = periodic` and a `period`");
        }
    }

    private void checkMember(OperatorInstance operator) {
        if (!RecoverySettings.restartable(operator).orElse(true)) {
            reporter.report(
                    CheckCode.CONSISTENT_REGION,
                    operator.span(),
                    "`" + operator.name() + "` has `restartable: false`, but is in a consistent region, which restarts",
                    "remove the option, or end the region with `@autonomous`");
        }
        for (InputPort port : operator.inputs()) {
            if (plan.isFedFromInside(port) && plan.isFedFromOutside(port)) {
                reporter.report(
                        CheckCode.CONSISTENT_REGION,
                        port.span(),
                        "this port merges streams from inside and outside a consistent region",
                        "pass the outside stream through a `ReplayableStart` with `@consistent`");
            }
        }
    }

    private static boolean triggers(OperatorInstance operator) {
        return operator.model().traits().contains(OperatorModel.Trait.TRIGGERS_CHECKPOINTS);
    }
}
