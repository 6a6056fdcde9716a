package dev.splc.flink.exchange;

import dev.splc.kafka.client.KafkaReader;
import dev.splc.kafka.client.Offsets;
import dev.splc.kafka.client.Selection;
import dev.splc.kafka.client.Sharing;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.exchange.LoggedImport;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** The run-time part of Import on a cluster. It reads what is exported after its first start, and saves its offsets. */
public final class KafkaImporter<T extends Tuple> {
    private static final int FORMAT = 1;

    private final OperatorContext context;
    private final LoggedImport<T> streams;
    private final Selection topics;
    private final KafkaReader reader;
    private final Map<TopicPartition, Long> offsets = new HashMap<>();
    private Iterator<ConsumerRecord<byte[], byte[]>> batch = Collections.emptyIterator();

    /** The texts are as for the embedded host's importer. */
    public KafkaImporter(
            OperatorContext context,
            TupleType<T> type,
            RString scope,
            RString application,
            RString streamId,
            RString subscription,
            RString filter) {
        this.context = context;
        streams = new LoggedImport<>(context, type, scope, application, streamId, subscription, filter);
        topics = new Selection(
                Set.of(), Topics.matching(scope.toString(), application.toString(), streamId.toString()), Set.of());
        reader = new KafkaReader(Topics.cluster(context), Sharing.NONE);
        context.onShutdown(reader::interrupt);
        if (!context.isRestoring()) {
            follow(Offsets.END);
        }
    }

    /** Waits for the next tuple or window marker; false at shutdown. */
    public boolean advance() {
        while (context.proceed()) {
            if (!batch.hasNext()) {
                receive();
            } else if (accept(batch.next())) {
                return true;
            }
        }
        return false;
    }

    /** What {@link #advance} found; null for a window marker. */
    public @Nullable T tuple() {
        return streams.tuple();
    }

    public void save(BinaryWriter out) {
        out.writeInt(FORMAT);
        out.writeInt(offsets.size());
        offsets.forEach((partition, offset) -> {
            out.writeUString(partition.topic());
            out.writeInt(partition.partition());
            out.writeLong(offset);
        });
    }

    public void restore(BinaryReader in) {
        if (in.readInt() != FORMAT) {
            throw new SplException("the checkpoint holds the offsets of an Import in the format of a later release");
        }
        for (int left = in.readInt(); left > 0; left--) {
            offsets.put(new TopicPartition(in.readUString(), in.readInt()), in.readLong());
        }
        follow(Offsets.BEGINNING);
    }

    public void close() {
        reader.close();
    }

    private void follow(long whereUnknown) {
        Map<TopicPartition, Long> known = Map.copyOf(offsets);
        Map<TopicPartition, Long> starts =
                reader.follow(topics, partition -> known.getOrDefault(partition, whereUnknown));
        if (starts != null) {
            offsets.putAll(starts);
        }
    }

    private void receive() {
        context.beginBlocking();
        try {
            batch = reader.receive().iterator();
        } finally {
            context.endBlocking();
        }
    }

    private boolean accept(ConsumerRecord<byte[], byte[]> message) {
        offsets.put(new TopicPartition(message.topic(), message.partition()), message.offset() + 1);
        try {
            if (message.key() == null || message.value() == null) {
                throw new SplException("no Export wrote it");
            }
            return streams.accept(message.key(), message.value());
        } catch (SplException e) {
            throw new SplException(
                    "cannot import the message at offset " + message.offset() + " of the topic " + message.topic()
                            + ": " + e.getMessage(),
                    e);
        }
    }
}
