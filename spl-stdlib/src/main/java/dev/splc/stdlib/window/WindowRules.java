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
import dev.splc.frontend.type.Type;
import dev.splc.runtime.SplException;
import dev.splc.runtime.window.Sizes;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The checks that every operator with windows makes. Sizes that are constants fail here as they would at run time. */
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
                checkSizes(window, problems);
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

    private static void checkSizes(Window window, Problems problems) {
        checkPolicy(window.eviction(), window.kind() == Window.Kind.TUMBLING, problems);
        checkPolicy(window.trigger(), true, problems);
        Window.PartitionEviction eviction = window.partitionEviction();
        if (eviction == null) {
            return;
        }
        if (window.kind() == Window.Kind.TIME_INTERVAL) {
            problems.error(
                    eviction.limit().span(),
                    "a timeInterval window takes no partition eviction",
                    "its partitions end with their panes; see discardAge");
        } else if (eviction.measure() == Window.Measure.PARTITION_AGE) {
            checkConstant(eviction.limit(), size -> Sizes.age("partitionAge", size.doubleValue()), problems);
        } else {
            String name = eviction.measure() == Window.Measure.TUPLE_COUNT ? "tupleCount" : "partitionCount";
            checkConstant(eviction.limit(), size -> Sizes.count(name, size.intValue()), problems);
        }
    }

    private static void checkPolicy(Window.@Nullable Policy policy, boolean fires, Problems problems) {
        if (policy instanceof Window.Count count) {
            checkConstant(count.size(), size -> Sizes.count("count", size.intValue()), problems);
            if (fires && isCount(policy, 0)) {
                problems.warning(count.size().span(), "with count(0) this window never fires");
            }
        } else if (policy instanceof Window.Time time && fires) {
            checkConstant(time.seconds(), size -> Sizes.period("time", size.doubleValue()), problems);
        } else if (policy instanceof Window.Time time) {
            checkConstant(time.seconds(), size -> Sizes.age("time", size.doubleValue()), problems);
        } else if (policy instanceof Window.Delta delta
                && isSignedJavaNumber(delta.limit().type())) {
            checkConstant(delta.limit(), WindowRules::checkDelta, problems);
        } else if (policy instanceof Window.Interval interval) {
            checkConstant(interval.duration(), size -> Sizes.period("intervalDuration", size.doubleValue()), problems);
            if (!interval.creationPeriod().equals(interval.duration())) {
                checkConstant(
                        interval.creationPeriod(),
                        size -> Sizes.period("creationPeriod", size.doubleValue()),
                        problems);
            }
            checkConstant(interval.discardAge(), size -> Sizes.age("discardAge", size.doubleValue()), problems);
            checkConstant(interval.offset(), size -> Sizes.offset("intervalOffset", size.doubleValue()), problems);
        }
    }

    /** Whether the carrier's own sign is the value's; the limits of other types are checked at run time only. */
    private static boolean isSignedJavaNumber(Type type) {
        return type instanceof Primitive primitive
                && primitive.bits() <= Long.SIZE
                && (primitive.family() == Primitive.Family.SIGNED || primitive.family() == Primitive.Family.FLOAT);
    }

    private static void checkDelta(Number limit) {
        if (!(limit.doubleValue() >= 0)) {
            throw Sizes.badDelta(limit);
        }
    }

    private static void checkConstant(Expr size, Consumer<Number> check, Problems problems) {
        if (size instanceof Expr.Constant constant && constant.value() instanceof Number number) {
            try {
                check.accept(number);
            } catch (SplException e) {
                problems.error(size.span(), String.valueOf(e.getMessage()));
            }
        }
    }
}
