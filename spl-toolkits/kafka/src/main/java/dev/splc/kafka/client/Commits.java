package dev.splc.kafka.client;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;

/** The offsets that a reader has yet to commit to its group. Any thread may add some. */
final class Commits implements ConsumerRebalanceListener {
    private final KafkaCluster cluster;
    private final Consumer<?, ?> consumer;
    private final Map<TopicPartition, Long> pending = new ConcurrentHashMap<>();
    private boolean hasWarned;

    Commits(KafkaCluster cluster, Consumer<?, ?> consumer) {
        this.cluster = cluster;
        this.consumer = consumer;
    }

    void add(Map<TopicPartition, Long> offsets) {
        if (cluster.hasGroup()) {
            pending.putAll(offsets);
        }
    }

    void send() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        pending.forEach((partition, offset) -> offsets.put(partition, new OffsetAndMetadata(offset)));
        if (offsets.isEmpty()) {
            return;
        }
        try {
            consumer.commitSync(offsets, cluster.patience());
        } catch (RebalanceInProgressException e) {
            // They are sent when the partitions are revoked, or with the next commit.
            return;
        } catch (CommitFailedException e) {
            warnOnce("the group has other members, or has dropped this one");
        }
        offsets.forEach((partition, sent) -> pending.remove(partition, sent.offset()));
    }

    /** For the last chance to commit. A failure only makes the next reader repeat some messages. */
    void sendOrWarn() {
        try {
            send();
        } catch (KafkaException e) {
            warnOnce(cluster.explain(e));
        }
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        sendOrWarn();
        onPartitionsLost(partitions);
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        partitions.forEach(pending::remove);
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}

    void warnOnce(String reason) {
        if (!hasWarned) {
            hasWarned = true;
            cluster.retries.warn("cannot commit the offsets of the group " + cluster.property(KafkaCluster.GROUP, "")
                    + " to Kafka at " + cluster.address() + ": " + reason);
        }
    }
}
