package dev.splc.stdlib.relational.aggregate;

import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.type.Type;
import dev.splc.stdlib.function.eventtime.EventTimeFunctions;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.ArrayList;
import java.util.List;

/** What one Aggregate has to keep, and when it evaluates what. */
final class AggregatePlan {
    private final OperatorInstance instance;
    private final Window window;
    private final List<Expr> groupKeys;
    private final List<Expr.OutputCall> calls = new ArrayList<>();
    private final List<Expr> plainValues = new ArrayList<>();

    AggregatePlan(OperatorInstance instance) {
        this.instance = instance;
        this.window = WindowCode.clause(instance, 0);
        // All tuples of a partition are one group if its keys include the group's, as they do under perGroup.
        List<Expr> keys = instance.values("groupBy");
        this.groupKeys = window.partitionKeys().containsAll(keys) ? List.of() : keys;
        for (OutputPort.Assignment assignment : instance.outputs().get(0).assignments()) {
            int before = calls.size();
            Exprs.forEach(assignment.value(), part -> {
                if (part instanceof Expr.OutputCall call) {
                    calls.add(call);
                }
            });
            if (calls.size() == before) {
                plainValues.add(assignment.value());
            }
        }
    }

    Window window() {
        return window;
    }

    List<Expr> groupKeys() {
        return groupKeys;
    }

    boolean grouped() {
        return !groupKeys.isEmpty();
    }

    List<Expr.OutputCall> calls() {
        return calls;
    }

    /** The assigned values that call no output function. */
    List<Expr> plainValues() {
        return plainValues;
    }

    boolean hasCustom() {
        return calls.stream().anyMatch(call -> AggregateFunction.of(call) == AggregateFunction.CUSTOM);
    }

    /** Whether the window keeps its tuples, and sums them up anew each time it fires. */
    boolean storesTuples() {
        if (window.kind() == Window.Kind.TUMBLING) {
            // Custom works on the operator's variables, which can serve one group at a time.
            return hasCustom() && (grouped() || window.partitioned());
        }
        return !groupKeys.stream().allMatch(AggregatePlan::isKnownOnArrival)
                || !calls.stream().allMatch(this::isIncremental);
    }

    /** Whether tuples leave the summaries one by one. */
    boolean slides() {
        return window.kind() == Window.Kind.SLIDING && !storesTuples();
    }

    /** Whether there are groups, whose tuples leave together and whose aggregates all fit in a row. */
    boolean hasFlatGroups() {
        return grouped() && !slides() && calls.stream().allMatch(AggregatePlan::fitsInRow);
    }

    private static boolean fitsInRow(Expr.OutputCall call) {
        return switch (AggregateFunction.of(call)) {
            case COUNT, COUNT_GROUPS, COUNT_ALL, COUNT_BY_GROUP, FIRST, LAST, MIN_COUNT, MAX_COUNT, ARG_MIN, ARG_MAX ->
                true;
            case MIN, MAX, AVERAGE, SAMPLE_STD_DEV, POPULATION_STD_DEV -> !(call.type() instanceof Type.ListType);
            case SUM -> !(call.type() instanceof Type.ListType) && !call.type().isString();
            case COLLECT,
                    COLLECT_DISTINCT,
                    COUNT_DISTINCT,
                    COUNT_BY_DISTINCT,
                    COLLECT_ARG_MIN,
                    COLLECT_ARG_MAX,
                    CUSTOM -> false;
        };
    }

    boolean evictsInAnyOrder() {
        return slides() && window.eviction() instanceof Window.Delta;
    }

    /** Whether an argument of First or Last, or a plain value, can wait for the firing, given the attributes it reads. */
    boolean canWait(Expr value) {
        return window.kind() != Window.Kind.TUMBLING || storesTuples() || Exprs.isRepeatable(value);
    }

    /** Whether every firing directly follows the arrival of the last tuple of its only group. */
    boolean firesOnLastTuple() {
        if (grouped() || storesTuples()) {
            return false;
        }
        return window.trigger() instanceof Window.Count
                || (window.kind() == Window.Kind.TUMBLING
                        && window.eviction() instanceof Window.Count
                        && !instance.flag(Aggregate.EVICTED, false)
                        && !instance.flag(WindowRules.FLUSH_ON_FINAL.name(), false));
    }

    /** Whether event-time panes may get the summary of several tuples in place of each, with the very same results. */
    boolean mergesExactly() {
        return window.kind() == Window.Kind.TIME_INTERVAL
                && !storesTuples()
                && calls.stream().allMatch(AggregatePlan::mergesExactly);
    }

    /** Those that gather more than a row cannot be merged, and sums of floats depend on how they are bracketed. */
    private static boolean mergesExactly(Expr.OutputCall call) {
        AggregateFunction function = AggregateFunction.of(call);
        boolean adds = function == AggregateFunction.SUM || function == AggregateFunction.AVERAGE;
        return fitsInRow(call)
                && !function.isDeviation()
                && (!adds || call.type().isIntegral());
    }

    private boolean isIncremental(Expr.OutputCall call) {
        AggregateFunction function = AggregateFunction.of(call);
        if (function == AggregateFunction.FIRST || function == AggregateFunction.LAST) {
            return true;
        }
        // Truncating at each step makes the result depend on the order of the steps.
        boolean sequential = function.isDeviation() && call.type().isIntegral() && window.kind() == Window.Kind.SLIDING;
        return function != AggregateFunction.CUSTOM
                && !sequential
                && call.arguments().stream().allMatch(AggregatePlan::isKnownOnArrival);
    }

    /** Whether the expression has the same value when its tuple arrives as when the window fires. */
    private static boolean isKnownOnArrival(Expr expr) {
        return Exprs.isRepeatable(expr) && !Exprs.contains(expr, AggregatePlan::describesPane);
    }

    private static boolean describesPane(Expr expr) {
        return expr instanceof Expr.NativeCall call
                && call.function().method().getDeclaringClass() == EventTimeFunctions.class
                && call.arguments().isEmpty();
    }
}
