package dev.splc.stdlib.relational.join;

import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.Window;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.model.TypeRule;
import dev.splc.frontend.type.Primitive;
import dev.splc.stdlib.window.WindowRules;
import java.util.List;

/** Pairs the tuples of two windows. */
public final class Join implements PrimitiveOperator {
    private static final OperatorModel MODEL = buildModel();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        new JoinGenerator(operator).generate();
    }

    private static OperatorModel buildModel() {
        OperatorModel.Builder model = OperatorModel.builder(
                        "spl.relational",
                        "Join",
                        "Matches each arriving tuple against all partitions of the other side's window, oldest first,"
                                + " and then adds it to its own. An outer join also emits a tuple that never matched,"
                                + " when it is evicted.")
                .output(OutputModel.of(
                        "The pairs, with a window marker after each arrival that gave any.",
                        OutputModel.Punctuation.GENERATING,
                        OutputModel.Assignments.AUTOMATIC))
                .output(unmatched("The unmatched tuples of a leftOuter or rightOuter join; the left ones of an outer."))
                .output(unmatched("The unmatched right tuples of an outer join."))
                .parameter(
                        ParameterModel.perTuple(
                                "match",
                                TypeRule.of(Primitive.BOOLEAN),
                                "The condition on a pair. Equalities between the sides that it joins with && use a hash index."))
                .parameter(ParameterModel.word(
                        "algorithm",
                        List.of("inner", "leftOuter", "rightOuter", "outer"),
                        "Which sides' unmatched tuples are emitted. The default is inner: none."))
                .rules(WindowRules::check)
                .rules(JoinRules::check);
        for (Side side : Side.values()) {
            addSide(model, side);
        }
        return model.build();
    }

    private static OutputModel unmatched(String doc) {
        return OutputModel.of(doc, OutputModel.Punctuation.FREE, OutputModel.Assignments.NONE)
                .optional();
    }

    private static void addSide(OperatorModel.Builder model, Side side) {
        model.input(InputModel.of("The " + side.word + " tuples, in a sliding window with the trigger count(1).")
                        .window(InputModel.Windowing.REQUIRED, Window.Kind.SLIDING)
                        .partitionedBy(side.partitionBy(), side.equality()))
                .parameter(ParameterModel.perTuple(
                                side.equality(),
                                TypeRule.ANY,
                                "Values that must equal those of "
                                        + side.other().equality() + "; also the keys of a perGroup window.")
                        .oneOrMore()
                        .overPort(side.port))
                .parameter(ParameterModel.perTuple(
                                side.partitionBy(), TypeRule.ANY, "The keys of a partitioned " + side.word + " window.")
                        .oneOrMore()
                        .overPort(side.port))
                .parameter(ParameterModel.startup(
                        side.defaultTuple(),
                        new TypeRule.InputType(side.port),
                        "What an unmatched " + side.other().word
                                + " tuple is paired with. The default has default values."))
                .metric(side.partitionMetric(), "The number of partitions in the " + side.word + " window.");
    }
}
