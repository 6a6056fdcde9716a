package dev.splc.stdlib.relational.sort;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.model.Cardinality;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.Problems;
import dev.splc.frontend.model.TypeRule;
import dev.splc.stdlib.window.WindowCode;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;

/** Orders the tuples of a window. */
public final class Sort implements PrimitiveOperator {
    static final String PARTITIONS = "nCurrentPartitions";

    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.relational",
                    "Sort",
                    "Orders the tuples of a window; equal ones keep their order. A tumbling or timeInterval window is"
                            + " emitted sorted, followed by a window marker. A full sliding window emits its first"
                            + " tuple in sort order before it takes in an arrival, and the rest when its stream ends.")
            .input(InputModel.of("The tuples. A sliding window must be count(n), count(1).")
                    .window(InputModel.Windowing.REQUIRED, Window.Kind.values())
                    .partitionedBy("partitionBy", "groupBy"))
            .output(new OutputModel(
                    "The tuples in order.",
                    Cardinality.ONE,
                    OutputModel.Punctuation.GENERATING,
                    OutputModel.Assignments.AUTOMATIC,
                    0))
            .parameter(ParameterModel.perTuple("sortBy", TypeRule.ORDERED, "The keys; later ones break ties.")
                    .required()
                    .oneOrMore())
            .parameter(ParameterModel.word(
                            "order",
                            List.of("ascending", "descending"),
                            "One direction for all keys, or one for each. The default is ascending.")
                    .oneOrMore())
            .parameter(ParameterModel.perTuple("partitionBy", TypeRule.ANY, "The keys of a partitioned window.")
                    .oneOrMore())
            .parameter(ParameterModel.perTuple("groupBy", TypeRule.ANY, "The keys of a perGroup window.")
                    .oneOrMore())
            .parameter(WindowRules.FLUSH_ON_FINAL)
            .metric(PARTITIONS, "The number of partitions in the window.")
            .rules(WindowRules::check)
            .rules(Sort::check)
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new SortGenerator(operator).generate();
    }

    private static void check(OperatorInstance instance, Problems problems) {
        Window window = WindowCode.clause(instance, 0);
        if (window.kind() == Window.Kind.SLIDING
                && !(window.eviction() instanceof Window.Count && WindowRules.isCount(window.trigger(), 1))) {
            problems.error(window.span(), "the sliding window of a Sort must be count(n), count(1)");
        }
        int keys = instance.values("sortBy").size();
        int directions = instance.words("order").size();
        if (directions > 1 && directions != keys) {
            problems.error(
                    instance.spanOf("order"),
                    "order has " + directions + " values, but sortBy has " + keys,
                    "give one direction for all keys, or one for each");
        }
        if (instance.has("groupBy") && !instance.values("groupBy").equals(window.partitionKeys())) {
            problems.error(instance.spanOf("groupBy"), "the groupBy of a Sort needs a perGroup window");
        }
    }
}
