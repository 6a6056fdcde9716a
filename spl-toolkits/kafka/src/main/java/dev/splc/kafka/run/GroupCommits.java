package dev.splc.kafka.run;

import dev.splc.kafka.client.KafkaReader;
import dev.splc.runtime.pe.OperatorContext;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.kafka.common.TopicPartition;

/** Decides when a consumer's offsets go to its group: with each complete checkpoint, or else by time or count. */
final class GroupCommits {
    private final OperatorContext context;
    private final KafkaReader reader;
    private final ReadingPlan plan;
    private final boolean followsCheckpoints;
    private final NavigableMap<Long, Map<TopicPartition, Long>> saved = new TreeMap<>();
    private int uncommitted;

    GroupCommits(OperatorContext context, KafkaReader reader, ReadingPlan plan) {
        this.context = context;
        this.reader = reader;
        this.plan = plan;
        followsCheckpoints = context.recovery().mayReplay();
        if (!followsCheckpoints) {
            reader.commitEvery(plan.commitNanos);
        }
    }

    void advanced(TopicPartition partition, long next) {
        if (!followsCheckpoints) {
            reader.acknowledge(Map.of(partition, next));
        }
    }

    /** Counts a tuple; true if {@code commitCount} asks for a commit now. */
    boolean isDueAfterTuple() {
        if (followsCheckpoints || plan.commitCount == 0 || ++uncommitted < plan.commitCount) {
            return false;
        }
        uncommitted = 0;
        return true;
    }

    void saved(Progress progress) {
        if (followsCheckpoints) {
            saved.put(context.recovery().sequenceId(), progress.offsets());
        }
    }

    void checkpointComplete() {
        Map<Long, Map<TopicPartition, Long>> complete =
                saved.headMap(context.recovery().sequenceId(), true);
        complete.values().forEach(reader::acknowledge);
        complete.clear();
        reader.commitSoon();
    }

    void closing(Progress progress) {
        if (followsCheckpoints && KafkaSink.isLastWord(context)) {
            reader.acknowledge(progress.offsets());
        }
    }
}
