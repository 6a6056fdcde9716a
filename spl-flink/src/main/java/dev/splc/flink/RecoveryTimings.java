package dev.splc.flink;

import dev.splc.flink.plan.JobPlan;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.recovery.RecoveryPlan;
import dev.splc.frontend.recovery.RecoverySettings;
import dev.splc.frontend.recovery.RegionMark;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Finds what a program says about checkpoints. Flink needs it when the job is submitted, before any operator opens. */
final class RecoveryTimings {
    private final List<OperatorInstance> operators;
    private final Consumer<Diagnostic> diagnostics;
    private final List<JobPlan.Timing> timings = new ArrayList<>();

    RecoveryTimings(List<OperatorInstance> operators, Consumer<Diagnostic> diagnostics) {
        this.operators = operators;
        this.diagnostics = diagnostics;
    }

    List<JobPlan.Timing> read() {
        RecoveryPlan plan = new RecoveryPlan(operators);
        for (OperatorInstance operator : operators) {
            if (plan.isRestartable(operator)) {
                diagnostics.accept(Diagnostic.of(
                                FlinkCode.RESTARTS_ALONE,
                                operator.span(),
                                "`" + operator.name() + "` is restartable, but Flink cannot restart one operator alone")
                        .withHint("make it part of a `@consistent` region, or give `--config " + operator.name()
                                + ".restartable=false`"));
            }
            RecoverySettings.checkpointPeriod(operator).ifPresent(period -> add(JobPlan.Timing.Kind.PERIOD, period));
            if (plan.isStart(operator)) {
                RegionMark mark = RegionMark.of(operator).orElseThrow();
                mark.period().ifPresent(period -> add(JobPlan.Timing.Kind.PERIOD, period));
                add(JobPlan.Timing.Kind.DRAIN_TIMEOUT, mark.drainTimeout());
                add(JobPlan.Timing.Kind.RESET_TIMEOUT, mark.resetTimeout());
                add(JobPlan.Timing.Kind.RESET_ATTEMPTS, mark.resetAttempts());
            }
        }
        return List.copyOf(timings);
    }

    private void add(JobPlan.Timing.Kind kind, Expr value) {
        if (value instanceof Expr.Cast cast) {
            add(kind, cast.operand());
        } else if (value instanceof Expr.Constant constant && constant.value() instanceof Number number) {
            timings.add(new JobPlan.Timing(kind, number.doubleValue(), null));
        } else if (value instanceof Expr.SubmissionValue submitted) {
            timings.add(new JobPlan.Timing(kind, 0, submitted.qualifiedName()));
        } else {
            diagnostics.accept(Diagnostic.of(
                            FlinkCode.TIMING_UNKNOWN, value.span(), "Flink needs this value when the job is submitted")
                    .withHint("use a constant, or a submission-time value without arithmetic"));
        }
    }
}
