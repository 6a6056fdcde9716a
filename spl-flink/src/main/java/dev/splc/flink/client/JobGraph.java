package dev.splc.flink.client;

import dev.splc.flink.control.Lifeline;
import dev.splc.flink.plan.Job;
import dev.splc.flink.plan.JobPlan;
import dev.splc.flink.task.Parcel;
import dev.splc.flink.task.PeOperator;
import java.util.ArrayList;
import java.util.List;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.SingleOutputStreamOperator;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.OutputTag;

/** Adds an operator for each PE to Flink's graph. */
final class JobGraph {
    private static final int NAMES_SHOWN = 3;

    private JobGraph() {}

    static void build(StreamExecutionEnvironment environment, Job job) {
        List<JobPlan.Pe> pes = job.plan().pes();
        DataStream<byte[]> lifeline =
                Lifeline.addTo(environment, job, pes.get(0).slotGroup()).broadcast();
        List<SingleOutputStreamOperator<byte[]>> operators = new ArrayList<>();
        for (int index = 0; index < pes.size(); index++) {
            JobPlan.Pe pe = pes.get(index);
            OutputTag<byte[]> tag = Parcel.tagFor(index);
            // The sender has chosen the channel, by the same hash as on the embedded host.
            DataStream<byte[]> input = pe.senders().stream()
                    .map(sender -> operators
                            .get(sender)
                            .getSideOutput(tag)
                            .partitionCustom((Integer task, int tasks) -> task, Parcel::taskOf))
                    .reduce(JobGraph::union)
                    .orElse(lifeline);
            SingleOutputStreamOperator<byte[]> operator = input.transform(
                            title(pe), Parcel.TYPE, new PeOperator.Factory(job, index))
                    .uid("splc:pe:" + pe.operatorNames().stream().findFirst().orElse(""))
                    .setDescription(String.join(", ", pe.operatorNames()) + " ")
                    .setParallelism(job.parallelisms().get(index))
                    .slotSharingGroup(pe.slotGroup());
            if (!pe.slotGroup().equals(JobPlan.DEFAULT_SLOT_GROUP)) {
                // A group only allows its tasks to share a slot; this makes those with one index do so.
                operator.getTransformation().setCoLocationGroupKey(pe.slotGroup());
            }
            operators.add(operator);
        }
    }

    @SuppressWarnings("unchecked") // Flink's varargs.
    private static DataStream<byte[]> union(DataStream<byte[]> one, DataStream<byte[]> other) {
        return one.union(other);
    }

    private static String title(JobPlan.Pe pe) {
        List<String> names = pe.operatorNames();
        return names.size() <= NAMES_SHOWN
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, NAMES_SHOWN - 1)) + " and " + (names.size() - NAMES_SHOWN + 1)
                        + " more";
    }
}
