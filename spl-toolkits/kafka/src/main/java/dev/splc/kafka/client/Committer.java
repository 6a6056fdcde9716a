package dev.splc.kafka.client;

import dev.splc.runtime.service.Retries;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InvalidPidMappingException;
import org.apache.kafka.common.errors.InvalidProducerEpochException;
import org.apache.kafka.common.errors.InvalidTxnStateException;
import org.apache.kafka.common.errors.TransactionAbortableException;
import org.jspecify.annotations.Nullable;

/**
 * Writes each batch once. The batch's transaction also commits a receipt, as an offset of a consumer group of its own, so
 * after a crash or a lost answer the cluster can tell whether the batch is there.
 */
final class Committer implements AutoCloseable {
    private final KafkaCluster cluster;
    private final String id;
    private final KafkaConsumer<byte[], byte[]> receipts;
    private @Nullable KafkaProducer<byte[], byte[]> producer;
    private boolean isInDoubt;

    /** The id names both the transactions and the group. */
    Committer(KafkaCluster cluster, String id, boolean hasPredecessor) {
        this.cluster = cluster;
        this.id = id;
        isInDoubt = hasPredecessor;
        receipts = cluster.newConsumer(Map.of(KafkaCluster.GROUP, id, "client.id", id, "interceptor.classes", ""));
    }

    void commit(Batch batch) {
        while (true) {
            long started = System.nanoTime();
            try {
                attempt(batch);
                cluster.retries.succeeded();
                return;
            } catch (KafkaException e) {
                dropProducer();
                isInDoubt = true;
                boolean goesOn = hasLapsed(e)
                        ? cluster.retries.failed(cluster.unreachable(cluster.explain(e)), started)
                        : cluster.retry(e, started);
                if (!goesOn) {
                    throw Retries.failure(cluster.unreachable("a transaction is not committed"));
                }
            }
        }
    }

    @Override
    public void close() {
        dropProducer();
        receipts.close(CloseOptions.timeout(Duration.ZERO));
    }

    private void attempt(Batch batch) {
        KafkaProducer<byte[], byte[]> ready = readyProducer();
        // Kafka keeps offsets only for partitions that exist.
        TopicPartition anchor = new TopicPartition(batch.firstTopic(), 0);
        if (isInDoubt) {
            OffsetAndMetadata receipt =
                    receipts.committed(Set.of(anchor), cluster.patience()).get(anchor);
            if (receipt != null && receipt.metadata().equals(batch.origin) && receipt.offset() >= batch.number) {
                return;
            }
        }
        ready.beginTransaction();
        AtomicReference<@Nullable Exception> refusal = new AtomicReference<>();
        Callback noteRefusal = (metadata, cause) -> refusal.compareAndSet(null, cause);
        batch.forEach(message -> {
            var unused = ready.send(message, noteRefusal);
            Exception cause = refusal.get();
            if (cause != null) {
                throw new KafkaException(cause);
            }
        });
        ready.sendOffsetsToTransaction(
                Map.of(anchor, new OffsetAndMetadata(batch.number, batch.origin)), receipts.groupMetadata());
        ready.commitTransaction();
        isInDoubt = false;
    }

    private KafkaProducer<byte[], byte[]> readyProducer() {
        KafkaProducer<byte[], byte[]> ready = producer;
        if (ready == null) {
            ready = cluster.newProducer(id);
            producer = ready;
            // This fences earlier producers of the id, and settles their open transaction.
            ready.initTransactions();
        }
        return ready;
    }

    private void dropProducer() {
        if (producer != null) {
            producer.close(Duration.ZERO);
            producer = null;
        }
    }

    /** Whether the cluster gave up the transaction or forgot the id, which a new producer mends. */
    private static boolean hasLapsed(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof InvalidProducerEpochException
                        || cause instanceof InvalidPidMappingException
                        || cause instanceof InvalidTxnStateException
                        || cause instanceof TransactionAbortableException);
    }
}
