package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import org.apache.kafka.common.TopicPartition;

/**
 * How readers divide the partitions of whole topics.
 *
 * @param byGroup whether Kafka does it, among the members of the consumer group; otherwise the reader takes a fixed share
 */
@PublicApi
public record Sharing(boolean byGroup, int index, int count) {
    public static final Sharing NONE = new Sharing(false, 0, 1);
    public static final Sharing GROUP = new Sharing(true, 0, 1);

    /** Single partitions cannot be read as a member of a group. */
    public boolean joinsGroupFor(Selection selection) {
        return byGroup
                && selection.partitions().isEmpty()
                && (selection.pattern() != null || !selection.topics().isEmpty());
    }

    /** Checkpoints depend on this formula. */
    boolean owns(TopicPartition partition) {
        return Math.floorMod((long) partition.topic().hashCode() + partition.partition(), count) == index;
    }
}
