package dev.splc.kafka.run;

import dev.splc.kafka.client.Offsets;
import dev.splc.kafka.client.Selection;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** What a consumer reads and how far it has come: all that its checkpoints hold. */
final class Progress {
    private static final int FORMAT = 1;

    private static final Comparator<TopicPartition> ORDER =
            Comparator.comparing(TopicPartition::topic).thenComparingInt(TopicPartition::partition);

    private final @Nullable Pattern pattern;
    private final long start;
    private final Set<String> topics = new TreeSet<>();
    private final Set<TopicPartition> partitions = new TreeSet<>(ORDER);

    /** The offset to read next, or a stand-in of {@link Offsets} until the cluster has been asked. */
    private final Map<TopicPartition, Long> positions = new TreeMap<>(ORDER);

    /** The topics whose partitions the cluster has not been asked for. In the others, an unknown partition is a new one. */
    private final Set<String> unseenTopics = new TreeSet<>();

    private boolean isPatternUnseen = true;

    Progress(@Nullable Pattern pattern, long start) {
        this.pattern = pattern;
        this.start = start;
    }

    void addTopic(String topic) {
        if (topics.add(topic)) {
            unseenTopics.add(topic);
        }
    }

    void removeTopic(String topic) {
        topics.remove(topic);
        forgetUnselected();
    }

    void addPartition(TopicPartition partition, long offset) {
        partitions.add(partition);
        positions.put(partition, offset);
    }

    void removePartition(TopicPartition partition) {
        partitions.remove(partition);
        forgetUnselected();
    }

    Selection selection() {
        return new Selection(topics, pattern, partitions);
    }

    /** Where each partition starts, as of now; another thread may use the result. */
    ToLongFunction<TopicPartition> starts() {
        Map<TopicPartition, Long> known = Map.copyOf(positions);
        Set<String> unseen = Set.copyOf(unseenTopics);
        boolean isAllUnseen = pattern != null && isPatternUnseen;
        return partition -> known.getOrDefault(
                partition, isAllUnseen || unseen.contains(partition.topic()) ? start : Offsets.BEGINNING);
    }

    void resolved(Map<TopicPartition, Long> offsets) {
        // What does not exist yet has no end to skip to.
        positions.replaceAll((partition, offset) -> offset < 0 ? Offsets.BEGINNING : offset);
        positions.putAll(offsets);
        unseenTopics.clear();
        isPatternUnseen = false;
    }

    void advance(TopicPartition partition, long next) {
        positions.put(partition, next);
    }

    Map<TopicPartition, Long> offsets() {
        Map<TopicPartition, Long> known = new HashMap<>(positions);
        known.values().removeIf(offset -> offset < 0);
        return known;
    }

    void save(BinaryWriter out) {
        out.writeInt(FORMAT);
        out.writeBoolean(isPatternUnseen);
        out.writeInt(topics.size());
        for (String topic : topics) {
            out.writeUString(topic);
            out.writeBoolean(unseenTopics.contains(topic));
        }
        out.writeInt(positions.size());
        positions.forEach((partition, offset) -> {
            out.writeUString(partition.topic());
            out.writeInt(partition.partition());
            out.writeLong(offset);
            out.writeBoolean(partitions.contains(partition));
        });
    }

    Progress restored(BinaryReader in) {
        if (in.readInt() != FORMAT) {
            throw new SplException("the checkpoint holds Kafka offsets in the format of a later release");
        }
        Progress saved = new Progress(pattern, start);
        saved.isPatternUnseen = in.readBoolean();
        for (int left = in.readInt(); left > 0; left--) {
            String topic = in.readUString();
            saved.topics.add(topic);
            if (in.readBoolean()) {
                saved.unseenTopics.add(topic);
            }
        }
        for (int left = in.readInt(); left > 0; left--) {
            TopicPartition partition = new TopicPartition(in.readUString(), in.readInt());
            saved.positions.put(partition, in.readLong());
            if (in.readBoolean()) {
                saved.partitions.add(partition);
            }
        }
        return saved;
    }

    private void forgetUnselected() {
        Selection remaining = selection();
        positions.keySet().removeIf(partition -> !remaining.contains(partition));
    }
}
