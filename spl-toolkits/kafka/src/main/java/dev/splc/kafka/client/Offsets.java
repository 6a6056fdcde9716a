package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/** Stand-ins for an offset that only the cluster knows. */
@PublicApi
public final class Offsets {
    public static final long END = -1;
    public static final long BEGINNING = -2;

    /** The group's committed offset, and otherwise as the property {@code auto.offset.reset} says. */
    public static final long DEFAULT = -3;

    static final String RESET = "auto.offset.reset";

    private static final long EPOCH = -4;

    private final KafkaCluster cluster;
    private final String reset;

    Offsets(KafkaCluster cluster) {
        this.cluster = cluster;
        reset = cluster.property(RESET, "latest").toLowerCase(Locale.ROOT);
        if (!List.of("earliest", "latest", "none").contains(reset)) {
            throw new SplException(RESET + " is " + reset + "; it must be earliest, latest or none");
        }
    }

    /** The first message whose timestamp is not before the time, and otherwise the end. */
    public static long atTime(long epochMillis) {
        return EPOCH - Math.min(Math.max(0, epochMillis), Long.MAX_VALUE + EPOCH);
    }

    Map<TopicPartition, Long> resolve(Consumer<?, ?> consumer, Map<TopicPartition, Long> wanted) {
        Duration patience = cluster.patience();
        Map<TopicPartition, Long> offsets = new HashMap<>(wanted);
        Set<TopicPartition> defaults = having(offsets, DEFAULT);
        Map<TopicPartition, OffsetAndMetadata> committed =
                cluster.hasGroup() && !defaults.isEmpty() ? consumer.committed(defaults, patience) : Map.of();
        for (TopicPartition partition : defaults) {
            OffsetAndMetadata known = committed.get(partition);
            offsets.put(partition, known != null ? known.offset() : withoutCommit(partition));
        }
        Map<TopicPartition, Long> times = new HashMap<>();
        offsets.forEach((partition, offset) -> {
            if (offset <= EPOCH) {
                times.put(partition, EPOCH - offset);
            }
        });
        Map<TopicPartition, OffsetAndTimestamp> found = consumer.offsetsForTimes(times, patience);
        for (TopicPartition partition : times.keySet()) {
            OffsetAndTimestamp first = found.get(partition);
            offsets.put(partition, first != null ? first.offset() : END);
        }
        offsets.putAll(consumer.beginningOffsets(having(offsets, BEGINNING), patience));
        offsets.putAll(consumer.endOffsets(having(offsets, END), patience));
        return offsets;
    }

    /** Where to go on from an offset that the partition does not have, so that as little as possible is missed. */
    long instead(Consumer<?, ?> consumer, TopicPartition partition, long missing) {
        String problem = "Kafka at " + cluster.address() + " has no offset " + missing + " in " + describe(partition);
        if (reset.equals("none")) {
            throw new SplException(problem + ", and " + RESET + " is none");
        }
        long first = Objects.requireNonNull(
                resolve(consumer, Map.of(partition, BEGINNING)).get(partition));
        long next = missing < first || reset.equals("earliest")
                ? first
                : Objects.requireNonNull(
                        resolve(consumer, Map.of(partition, END)).get(partition));
        cluster.retries.warn(problem + "; going on at " + next);
        return next;
    }

    static String describe(TopicPartition partition) {
        return "topic " + partition.topic() + ", partition " + partition.partition();
    }

    private long withoutCommit(TopicPartition partition) {
        if (reset.equals("none")) {
            throw new SplException("no offset is committed for " + describe(partition) + ", and " + RESET + " is none");
        }
        return reset.equals("earliest") ? BEGINNING : END;
    }

    private static Set<TopicPartition> having(Map<TopicPartition, Long> offsets, long standIn) {
        return offsets.keySet().stream()
                .filter(partition -> Objects.equals(offsets.get(partition), standIn))
                .collect(Collectors.toSet());
    }
}
