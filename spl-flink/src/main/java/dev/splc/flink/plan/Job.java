package dev.splc.flink.plan;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What every task knows about one submission.
 *
 * @param parallelisms the number of tasks of each PE
 * @param arguments the command line, as the embedded host takes it
 * @param isFollowed whether a client fetches the program's output
 * @param sharesInstance whether all tasks can use one instance folder
 * @param brokers the properties of the Kafka clients of Import and Export; empty if the job has neither
 * @param checkpoints null if Flink takes none by itself
 */
public record Job(
        String id,
        JobPlan plan,
        List<Integer> parallelisms,
        List<String> arguments,
        Folders folders,
        boolean isFollowed,
        boolean sharesInstance,
        Map<String, String> brokers,
        @Nullable Checkpoints checkpoints)
        implements Serializable {
    /** Absolute paths, which must mean the same on every machine. */
    public record Folders(String working, String application, String data) implements Serializable {}

    /** The folder is for the lengths of files that are appended to between checkpoints. */
    public record Checkpoints(RecoveryLimits limits, String appendFolder) implements Serializable {}

    public int taskCount() {
        return parallelisms.stream().mapToInt(Integer::intValue).sum();
    }

    /** A slot takes one task of each PE of a group. */
    public int slots() {
        Map<String, Integer> byGroup = new HashMap<>();
        for (int pe = 0; pe < parallelisms.size(); pe++) {
            byGroup.merge(plan.pes().get(pe).slotGroup(), parallelisms.get(pe), Math::max);
        }
        return byGroup.values().stream().mapToInt(Integer::intValue).sum();
    }

    public RecoveryLimits limits() {
        return checkpoints == null ? RecoveryLimits.DEFAULT : checkpoints.limits();
    }

    /** Leaves the arguments and properties out, since they may hold a password. */
    @Override
    public String toString() {
        return "job " + id;
    }
}
