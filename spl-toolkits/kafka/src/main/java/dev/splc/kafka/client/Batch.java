package dev.splc.kafka.client;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The messages of one transaction, packed as they lie in a checkpoint. */
final class Batch {
    private static final int ABSENT = -1;

    /** Tells this batch from those of other instances, which reuse numbers after going back to a checkpoint. */
    final String origin;

    final long number;

    private final List<String> topics = new ArrayList<>();
    private final Map<String, Integer> topicIndexes = new HashMap<>();
    private final BinaryWriter packed = new BinaryWriter();

    Batch(String origin, long number) {
        this.origin = origin;
        this.number = number;
    }

    static Batch read(BinaryReader in) {
        Batch batch = new Batch(in.readUString(), in.readLong());
        for (int left = in.readInt(); left > 0; left--) {
            batch.topics.add(in.readUString());
        }
        byte[] bytes = in.readBytes(in.readInt());
        batch.packed.writeBytes(bytes, 0, bytes.length);
        return batch;
    }

    void write(BinaryWriter out) {
        out.writeUString(origin);
        out.writeLong(number);
        out.writeInt(topics.size());
        topics.forEach(out::writeUString);
        out.writeInt(packed.size());
        out.writeBytes(packed.array(), 0, packed.size());
    }

    void add(ProducerRecord<byte[], byte[]> message) {
        packed.writeSize(topicIndexes.computeIfAbsent(message.topic(), topic -> {
            topics.add(topic);
            return topics.size() - 1;
        }));
        packed.writeInt(Objects.requireNonNullElse(message.partition(), ABSENT));
        packed.writeLong(Objects.requireNonNullElse(message.timestamp(), (long) ABSENT));
        pack(message.key());
        pack(message.value());
    }

    int bytes() {
        return packed.size();
    }

    String firstTopic() {
        return topics.get(0);
    }

    void forEach(Consumer<ProducerRecord<byte[], byte[]>> action) {
        BinaryReader in = new BinaryReader(packed.array(), 0, packed.size());
        while (!in.atEnd()) {
            String topic = topics.get(in.readSize());
            int partition = in.readInt();
            long timestamp = in.readLong();
            action.accept(new ProducerRecord<>(
                    topic,
                    partition == ABSENT ? null : partition,
                    timestamp == ABSENT ? null : timestamp,
                    unpack(in),
                    unpack(in)));
        }
    }

    private void pack(byte @Nullable [] bytes) {
        packed.writeSize(bytes == null ? 0 : bytes.length + 1);
        if (bytes != null) {
            packed.writeBytes(bytes, 0, bytes.length);
        }
    }

    private static byte @Nullable [] unpack(BinaryReader in) {
        int size = in.readSize();
        return size == 0 ? null : in.readBytes(size - 1);
    }
}
