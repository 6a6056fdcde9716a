package dev.splc.stdlib.relational.aggregate;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;

/** Sums up the tuples of a window. */
public final class Aggregate implements PrimitiveOperator {
    static final String PARTITIONS = "nCurrentPartitions";
    static final String INCOMPLETE = "aggregateIncompleteWindows";
    static final String EVICTED = "aggregateEvictedPartitions";

    private static final OperatorModel MODEL = buildModel();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new AggregateGenerator(operator).generate();
    }

    private static OperatorModel buildModel() {
        TypeRule flag = TypeRule.of(Primitive.BOOLEAN);
        OperatorModel.Builder model = OperatorModel.builder(
                        "spl.relational",
                        "Aggregate",
                        "Each time a partition of the window fires, emits one tuple for each of its groups, and then a"
                                + " window marker. An attribute without an output function takes its value from the"
                                + " group's last tuple.")
                .input(InputModel.of("The tuples to sum up.")
                        .window(InputModel.Windowing.REQUIRED, Window.Kind.values())
                        .partitionedBy("partitionBy", "groupBy"))
                .output(OutputModel.of(
                        "The aggregates, with groups in the order of their oldest tuples.",
                        OutputModel.Punctuation.GENERATING,
                        OutputModel.Assignments.AUTOMATIC))
                .parameter(ParameterModel.perTuple(
                                "groupBy",
                                TypeRule.ANY,
                                "Keys that divide a window's tuples when it fires; also the keys of a perGroup window.")
                        .oneOrMore())
                .parameter(ParameterModel.perTuple(
                                "partitionBy",
                                TypeRule.ANY,
                                "The keys of a partitioned window, each of which fills and fires on its own.")
                        .oneOrMore())
                .parameter(ParameterModel.constant(
                        INCOMPLETE,
                        flag,
                        "Whether a sliding window fires before it has been full. By default it does not."))
                .parameter(ParameterModel.constant(
                        EVICTED,
                        flag,
                        "Whether partition eviction flushes a partition of a tumbling window. By default it drops it."))
                .parameter(WindowRules.FLUSH_ON_FINAL)
                .metric(PARTITIONS, "The number of partitions in the window.")
                .rules(WindowRules::check)
                .rules(Aggregate::checkParameters)
                .rules(Aggregate::checkCalls);
        for (AggregateFunction function : AggregateFunction.values()) {
            function.declareIn(model);
        }
        return model.build();
    }

    private static void checkParameters(OperatorInstance instance, Problems problems) {
        Window window = WindowCode.clause(instance, 0);
        if (instance.flag(INCOMPLETE, false) && window.kind() != Window.Kind.SLIDING) {
            problems.error(
                    instance.spanOf(INCOMPLETE),
                    INCOMPLETE + " needs a sliding window",
                    "flushOnFinal: true emits what a tumbling window holds when its stream ends");
        }
        if (instance.flag(EVICTED, false) && !(window.kind() == Window.Kind.TUMBLING && window.partitioned())) {
            problems.error(instance.spanOf(EVICTED), EVICTED + " needs a partitioned tumbling window");
        }
    }

    private static void checkCalls(OperatorInstance instance, Problems problems) {
        AggregatePlan plan = new AggregatePlan(instance);
        boolean mayNotChange = plan.window().kind() == Window.Kind.SLIDING && !plan.hasCustom();
        if (mayNotChange) {
            plan.groupKeys()
                    .forEach(key -> WindowRules.forbidChanges(key, "the groupBy of a sliding window", problems));
        }
        for (Expr.OutputCall call : plan.calls()) {
            AggregateFunction function = AggregateFunction.of(call);
            if (function == AggregateFunction.CUSTOM) {
                checkCustom(call, problems);
            } else if (function.isDeviation()
                    && call.type() instanceof Primitive type
                    && type.family() == Primitive.Family.COMPLEX) {
                problems.error(call.span(), call.name() + " takes real numbers, not " + type);
            } else if (mayNotChange) {
                call.arguments()
                        .forEach(argument ->
                                WindowRules.forbidChanges(argument, "an argument over a sliding window", problems));
            }
        }
    }

    private static void checkCustom(Expr.OutputCall call, Problems problems) {
        for (Expr outside : List.of(call.arguments().get(0), call.arguments().get(2))) {
            if (!Exprs.inputPorts(outside).isEmpty()) {
                problems.error(outside.span(), "only the second argument of Custom may use the input's attributes");
            }
        }
    }
}
