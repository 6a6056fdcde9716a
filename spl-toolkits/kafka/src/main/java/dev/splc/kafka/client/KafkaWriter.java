package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.Retries;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Sends messages in the background, in order and without duplicates. One thread at a time uses it. Methods throw
 * {@link SplException} once a message has failed for good, or the retries are used up.
 */
@PublicApi
public final class KafkaWriter implements AutoCloseable {
    private final KafkaCluster cluster;
    private final KafkaProducer<byte[], byte[]> producer;
    private final AtomicLong settled = new AtomicLong();
    private long sent;
    private boolean hasThrown;
    private volatile @Nullable SplException failure;

    /** Hears, on any thread, what became of a message. */
    @FunctionalInterface
    public interface Listener {
        void settled(String topic, @Nullable Exception refusal);
    }

    public KafkaWriter(KafkaCluster cluster) {
        this.cluster = cluster;
        producer = cluster.newProducer(null);
    }

    /** With a listener, the refusal of this message is no failure of the writer. */
    public void send(ProducerRecord<byte[], byte[]> message, @Nullable Listener listener) {
        throwIfFailed();
        sent++;
        guarded(() -> {
            while (true) {
                long started = System.nanoTime();
                long before = settled.get();
                Delivery delivery = new Delivery(message.topic(), listener);
                var unused = producer.send(message, delivery);
                if (delivery.notTaken == null) {
                    cluster.retries.succeeded();
                    return;
                }
                noteSilence(before, cluster.explain(delivery.notTaken), started);
            }
        });
    }

    /** Waits until the cluster has answered for every message. */
    public void flush() {
        throwIfFailed();
        if (settled.get() == sent) {
            return;
        }
        // The client's flush has no time limit.
        Thread flusher = new Thread(producer::flush, "Kafka flush");
        flusher.setDaemon(true);
        flusher.setUncaughtExceptionHandler((thread, cause) -> failure = cluster.failure(cause));
        flusher.start();
        guarded(() -> {
            while (true) {
                long started = System.nanoTime();
                long before = settled.get();
                if (join(flusher)) {
                    cluster.retries.succeeded();
                    return;
                }
                noteSilence(before, undelivered(), started);
            }
        });
    }

    /** Flushes, unless a failure has been thrown already. */
    @Override
    public void close() {
        try {
            if (!hasThrown) {
                flush();
            }
        } finally {
            producer.close(Duration.ZERO);
        }
    }

    private void noteSilence(long settledBefore, String reason, long startedNanos) {
        if (settled.get() > settledBefore) {
            cluster.retries.succeeded();
        } else if (!cluster.retries.failed(cluster.unreachable(reason), startedNanos)) {
            throw Retries.failure(cluster.unreachable(undelivered()));
        }
    }

    private String undelivered() {
        long count = sent - settled.get();
        return count + (count == 1 ? " message is" : " messages are") + " not confirmed";
    }

    private boolean join(Thread flusher) {
        try {
            flusher.join(cluster.patience().toMillis());
            return !flusher.isAlive();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Retries.failure("interrupted while sending to Kafka at " + cluster.address() + ": " + undelivered());
        }
    }

    private void guarded(Runnable step) {
        try {
            step.run();
        } catch (KafkaException e) {
            failure = cluster.failure(e);
        } catch (SplException e) {
            failure = e;
        }
        throwIfFailed();
    }

    private void throwIfFailed() {
        SplException known = failure;
        if (known != null) {
            hasThrown = true;
            throw known;
        }
    }

    private final class Delivery implements Callback {
        private final Thread sender = Thread.currentThread();
        private final String topic;
        private final @Nullable Listener listener;

        /** Set before {@code send} returns, if the client found no room for the message or no partition. */
        private @Nullable Exception notTaken;

        Delivery(String topic, @Nullable Listener listener) {
            this.topic = topic;
            this.listener = listener;
        }

        @Override
        public void onCompletion(RecordMetadata metadata, @Nullable Exception refusal) {
            if (refusal instanceof TimeoutException && Thread.currentThread().equals(sender)) {
                notTaken = refusal;
                return;
            }
            if (listener != null) {
                listener.settled(topic, refusal);
            } else if (refusal != null && failure == null) {
                failure = Retries.failure("cannot send to the topic " + topic + " of Kafka at " + cluster.address()
                        + ": " + cluster.explain(refusal));
            }
            settled.incrementAndGet();
        }
    }
}
