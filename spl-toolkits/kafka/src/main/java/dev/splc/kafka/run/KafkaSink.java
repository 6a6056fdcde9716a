package dev.splc.kafka.run;

import dev.splc.kafka.client.KafkaCluster;
import dev.splc.kafka.client.KafkaWriter;
import dev.splc.kafka.client.TransactionalWriter;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Recovery;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A KafkaProducer at run time. It waits for Kafka without giving way, so simulated time stands still meanwhile. */
public final class KafkaSink {
    private static final int FORMAT = 1;

    /** How soon a failure shows if no more tuples come. */
    private static final long CONFIRM_NANOS = 1_000_000_000;

    /** So many bytes of waiting messages bring the next checkpoint forward. */
    private static final long MOST_UNSAVED_BYTES = 16 << 20;

    final KafkaCluster cluster;
    final List<String> topics = new ArrayList<>();

    private final OperatorContext context;
    private final Timer confirmation;
    private final TransactionalWriter transactions;

    /** Null if the messages go through transactions. */
    private final @Nullable KafkaWriter writer;

    private int flushCount;
    private int unflushed;
    private boolean hasAskedForCheckpoint;

    /** The timer is to call {@link #confirm}. */
    public KafkaSink(OperatorContext context, KafkaCluster cluster, Timer confirmation, boolean prefersTransactions) {
        this.context = context;
        this.cluster = cluster;
        this.confirmation = confirmation;
        Recovery recovery = context.recovery();
        transactions = new TransactionalWriter(cluster);
        writer = prefersTransactions && recovery.mayReplay() && !recovery.restartsAlone()
                ? null
                : new KafkaWriter(cluster);
    }

    /** Whether the closing operator's work stands as it is, since no later instance or run will go back to a checkpoint. */
    static boolean isLastWord(OperatorContext context) {
        return !context.recovery().isStored() && !context.recovery().isDiscarded();
    }

    public void topic(RString names) {
        topics.addAll(TopicNames.split(names));
    }

    public void flush(int tuples) {
        flushCount = tuples;
    }

    /** Without a topic, it goes to those of the parameter. Kafka chooses where the partition or the timestamp is negative. */
    public void send(
            @Nullable String topic,
            int partition,
            long timestamp,
            byte @Nullable [] key,
            byte @Nullable [] value,
            KafkaWriter.@Nullable Listener listener) {
        for (String target : topic == null ? topics : List.of(listener == null ? TopicNames.check(topic) : topic)) {
            ProducerRecord<byte[], byte[]> message = new ProducerRecord<>(
                    target, partition < 0 ? null : partition, timestamp < 0 ? null : timestamp, key, value);
            if (writer == null) {
                transactions.send(message);
            } else {
                writer.send(message, listener);
            }
        }
        if (writer == null) {
            if (transactions.unsavedBytes() > MOST_UNSAVED_BYTES) {
                askForCheckpoint();
            }
        } else if (flushCount > 0 && ++unflushed >= flushCount) {
            confirm();
        } else if (!confirmation.isStarted()) {
            confirmation.startOnce(CONFIRM_NANOS);
        }
    }

    public void confirm() {
        if (writer != null) {
            unflushed = 0;
            writer.flush();
        }
    }

    public void finish() {
        confirm();
        if (transactions.unsavedBytes() > 0) {
            askForCheckpoint();
        }
    }

    public void save(BinaryWriter out) {
        confirm();
        out.writeInt(FORMAT);
        transactions.save(out, context.recovery().sequenceId());
        hasAskedForCheckpoint = false;
    }

    public void restore(BinaryReader in) {
        if (in.readInt() != FORMAT) {
            throw new SplException("the checkpoint holds Kafka messages in the format of a later release");
        }
        transactions.restore(in, context.recovery().sequenceId());
    }

    public void checkpointComplete() {
        transactions.complete(context.recovery().sequenceId());
    }

    public void close() {
        try (transactions;
                writer) {
            if (isLastWord(context)) {
                transactions.completeAll();
            }
        }
    }

    private void askForCheckpoint() {
        if (!hasAskedForCheckpoint) {
            hasAskedForCheckpoint = true;
            context.recovery().requestCheckpoint();
        }
    }
}
