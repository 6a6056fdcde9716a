package dev.splc.stdlib.window;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.runtime.SplException;
import dev.splc.runtime.window.Sizes;
import org.jspecify.annotations.Nullable;

/** The checks that every operator with windows makes. */
public final class WindowRules {
    /** The parameter that emits what a tumbling window holds at the end of its stream. */
    public static final ParameterModel FLUSH_ON_FINAL = ParameterModel.constant(
            "flushOnFinal",
            TypeRule.of(Primitive.BOOLEAN),
            "Whether a tumbling window is flushed when its stream ends. By default it is not, and a warning counts"
                    + " the tuples left in it.");

    private WindowRules() {}

    public static void check(OperatorInstance instance, Problems problems) {
        for (InputPort input : instance.inputs()) {
            Window window = input.window();
            if (window != null) {
                checkPolicies(window, problems);
                window.partitionKeys().forEach(key -> forbidChanges(key, "a partition key", problems));
                if (window.kind() != Window.Kind.TUMBLING && instance.flag(FLUSH_ON_FINAL.name(), false)) {
                    problems.error(instance.spanOf(FLUSH_ON_FINAL.name()), "flushOnFinal needs a tumbling window");
                }
            }
        }
    }

    /** Reports an expression that changes a variable. */
    public static void forbidChanges(Expr expr, String role, Problems problems) {
        if (Exprs.contains(expr, part -> !Exprs.changedPlaces(part).isEmpty())) {
            problems.error(expr.span(), role + " may not change a variable", "make the change in an onTuple clause");
        }
    }

    /** Whether a policy is {@code count(n)} with this constant. */
    public static boolean isCount(Window.@Nullable Policy policy, int size) {
        return policy instanceof Window.Count count
                && count.size() instanceof Expr.Constant constant
                && constant.value().equals(size);
    }

    private static void checkPolicies(Window window, Problems problems) {
        checkFiring(window.kind() == Window.Kind.SLIDING ? window.trigger() : window.eviction(), problems);
        Window.PartitionEviction eviction = window.partitionEviction();
        if (eviction != null && window.kind() == Window.Kind.TIME_INTERVAL) {
            problems.error(
                    eviction.limit().span(),
                    "a timeInterval window takes no partition eviction",
                    "its partitions end with their panes; see discardAge");
        }
    }

    private static void checkFiring(Window.@Nullable Policy policy, Problems problems) {
        if (policy instanceof Window.Count count && isCount(count, 0)) {
            problems.warning(count.size().span(), "with count(0) this window never fires");
        } else if (policy instanceof Window.Time time) {
            checkPeriod("time", time.seconds(), problems);
        } else if (policy instanceof Window.Interval interval) {
            checkPeriod("intervalDuration", interval.duration(), problems);
            if (!interval.creationPeriod().equals(interval.duration())) {
                checkPeriod("creationPeriod", interval.creationPeriod(), problems);
            }
        }
    }

    /** Fails a constant as it would fail at run time. */
    private static void checkPeriod(String policy, Expr size, Problems problems) {
        if (size instanceof Expr.Constant constant && constant.value() instanceof Double seconds) {
            try {
                Sizes.period(policy, seconds);
            } catch (SplException e) {
                problems.error(size.span(), String.valueOf(e.getMessage()));
            }
        }
    }
}
