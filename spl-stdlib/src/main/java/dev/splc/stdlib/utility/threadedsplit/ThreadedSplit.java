package dev.splc.stdlib.utility.threadedsplit;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.frontend.model.OutputModel;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.stdlib.utility.common.UtilityCode;
import dev.splc.stdlib.utility.common.UtilityRules;
import dev.splc.stdlib.utility.lane.LaneCode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shares tuples out among output ports that each have a thread. */
public final class ThreadedSplit implements PrimitiveOperator {
    private static final OutputModel OUTPUT = OutputModel.likeInput(
            "A share of the tuples, and every marker, on a thread of its own.", OutputModel.Punctuation.PRESERVING);
    private static final OperatorModel MODEL = OperatorModel.builder(
                    "spl.utility",
                    "ThreadedSplit",
                    "Gives each tuple to one output port, in turn, passing over those whose queue is full.")
            .input(InputModel.of("The tuples to share out. The sender waits while all queues are full."))
            .output(OUTPUT)
            .output(OUTPUT.repeated())
            .parameter(ParameterModel.startup("bufferSize", UtilityRules.UINT32, "The size of each queue; at least 1.")
                    .required())
            .metric("queueSize", "The size of each queue.")
            .metric("nEnqueueWaits", "How often the sender had to wait.")
            .metric("recentMaxItemsQueuedInterval", "The milliseconds over which the recent maxima were taken.")
            .metric("nItemsQueued (port N)", "The items in the queue.")
            .metric("maxItemsQueued (port N)", "The most items that the queue has held.")
            .metric(
                    "recentMaxItemsQueued (port N)",
                    "The most items that it held in this period of five minutes and the one before.")
            .build();

    @Override
    public OperatorModel model() {
        return MODEL;
    }

    @Override
    public void generate(OperatorBuilder operator) {
        LaneCode.generate(
                operator,
                Dealer.class,
                UtilityCode.value(operator, "bufferSize"),
                CodeBlock.of("$L", isOnLoop(operator)));
    }

    private static boolean isOnLoop(OperatorBuilder operator) {
        Set<Integer> upstream = new HashSet<>();
        Deque<OperatorInstance> pending = new ArrayDeque<>(List.of(operator.instance()));
        while (!pending.isEmpty()) {
            for (InputPort port : pending.remove().inputs()) {
                for (InputPort.Source source : port.sources()) {
                    if (upstream.add(source.operator())) {
                        pending.add(operator.graph().get(source.operator()));
                    }
                }
            }
        }
        return upstream.contains(operator.instance().index());
    }
}
