package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.NoOffsetForPartitionException;
import org.apache.kafka.clients.consumer.OffsetOutOfRangeException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;

/**
 * Reads committed messages. One thread at a time uses it, except where a method says otherwise. Methods throw
 * {@link SplException} when the cluster refuses, or the retries are used up.
 */
@PublicApi
public final class KafkaReader implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final long SURVEY_NANOS = 1_000_000_000;

    private final KafkaCluster cluster;
    private final Sharing sharing;
    private final Offsets offsets;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Commits commits;
    private final Set<String> reportedMissing = new HashSet<>();
    private Selection selection = Selection.of(List.of());
    private Map<TopicPartition, Long> starts = Map.of();
    private long followedAt;
    private long surveyedAt = System.nanoTime();
    private long committedAt = System.nanoTime();
    private long commitNanos = Long.MAX_VALUE;
    private boolean hasHeard;
    private volatile boolean isCommitDue;
    private volatile boolean isWoken;

    public KafkaReader(KafkaCluster cluster, Sharing sharing) {
        this.cluster = cluster;
        this.sharing = sharing;
        offsets = new Offsets(cluster);
        // With "none" the client reports a missing offset, where it would otherwise skip messages in silence.
        consumer = cluster.newConsumer(Map.of(Offsets.RESET, "none"));
        commits = new Commits(cluster, consumer);
    }

    /**
     * Reads the selection from now on. A partition that appears later is read from its beginning.
     *
     * @param start for each partition, an offset or one of {@link Offsets}; a member of a group prefers the group's offset
     * @return the first offset of each existing partition that it may read; null if the retries were abandoned
     */
    public synchronized @Nullable Map<TopicPartition, Long> follow(
            Selection wanted, ToLongFunction<TopicPartition> start) {
        selection = wanted;
        followedAt = System.nanoTime();
        Map<TopicPartition, Long> first = retrying(() -> {
            Map<TopicPartition, Long> asked = new HashMap<>();
            share(existing()).forEach(partition -> asked.put(partition, start.applyAsLong(partition)));
            Map<TopicPartition, Long> resolved = offsets.resolve(consumer, asked);
            starts = new HashMap<>(resolved);
            wanted.partitions().forEach(partition -> starts.putIfAbsent(partition, start.applyAsLong(partition)));
            if (!consumer.subscription().isEmpty() && !isInGroup()) {
                consumer.unsubscribe();
            }
            if (isInGroup()) {
                subscribe();
            } else {
                consumer.assign(resolved.keySet());
                resolved.forEach(consumer::seek);
            }
            cluster.retries.succeeded();
            return resolved;
        });
        if (first == null && !cluster.retries.isFailing()) {
            cluster.retries.warn("stopped before Kafka at " + cluster.address() + " had answered");
        }
        return first;
    }

    /** Waits for messages, which come grouped by partition. None after {@link #wake}, or if the retries are abandoned. */
    public synchronized List<ConsumerRecord<byte[], byte[]>> receive() {
        List<ConsumerRecord<byte[], byte[]>> messages = new ArrayList<>();
        while (messages.isEmpty() && !isWoken) {
            ConsumerRecords<byte[], byte[]> polled = retrying(this::poll);
            if (polled == null) {
                break;
            }
            polled.forEach(messages::add);
        }
        isWoken = false;
        return messages;
    }

    /** Notes, for each partition, the offset that the group is to read next. Any thread may call it. */
    public void acknowledge(Map<TopicPartition, Long> next) {
        commits.add(next);
    }

    /** Has {@link #receive} commit what is acknowledged; {@link #close} does so anyway. Any thread may call it. */
    public void commitSoon() {
        isCommitDue = true;
    }

    /** Has {@link #receive} commit what is acknowledged at this period of real time. */
    public synchronized void commitEvery(long nanos) {
        commitNanos = nanos;
    }

    /** Commits what is acknowledged. */
    public synchronized void commit() {
        retrying(() -> {
            commits.send();
            return this;
        });
    }

    /** Makes the present or next {@link #receive} return. Any thread may call it. */
    public void wake() {
        isWoken = true;
    }

    /** Ends the present wait for the cluster at once, to let the retries see that they are to stop. For any thread. */
    public void interrupt() {
        consumer.wakeup();
    }

    @Override
    public void close() {
        wake();
        interrupt();
        synchronized (this) {
            try {
                if (!cluster.retries.isFailing()) {
                    commitAtClose();
                }
            } finally {
                consumer.close(CloseOptions.timeout(cluster.retries.isFailing() ? Duration.ZERO : cluster.patience()));
            }
        }
    }

    private void commitAtClose() {
        try {
            commits.send();
        } catch (WakeupException spent) {
            commits.sendOrWarn();
        } catch (KafkaException e) {
            commits.warnOnce(cluster.explain(e));
        }
    }

    private boolean isInGroup() {
        return sharing.joinsGroupFor(selection);
    }

    private void subscribe() {
        // This ends an assignment by hand, which the client does not let a subscription replace.
        if (consumer.subscription().isEmpty()) {
            consumer.unsubscribe();
        }
        if (selection.pattern() != null) {
            consumer.subscribe(selection.pattern(), commits);
        } else {
            consumer.subscribe(selection.topics(), commits);
        }
    }

    private ConsumerRecords<byte[], byte[]> poll() {
        if (isCommitDue || System.nanoTime() - committedAt >= commitNanos) {
            isCommitDue = false;
            committedAt = System.nanoTime();
            commits.send();
        }
        if (cluster.retries.isFailing() || System.nanoTime() - surveyedAt > SURVEY_NANOS) {
            survey();
        }
        if (!isInGroup() && consumer.assignment().isEmpty()) {
            LockSupport.parkNanos(POLL.toNanos());
            return ConsumerRecords.empty();
        }
        try {
            ConsumerRecords<byte[], byte[]> polled = consumer.poll(POLL);
            hasHeard |= !polled.isEmpty();
            return polled;
        } catch (NoOffsetForPartitionException e) {
            seekToStart(e.partitions());
        } catch (OffsetOutOfRangeException e) {
            e.offsetOutOfRangePartitions()
                    .forEach((partition, missing) ->
                            consumer.seek(partition, offsets.instead(consumer, partition, missing)));
        }
        return ConsumerRecords.empty();
    }

    /** Takes up new partitions. A poll does not tell a quiet cluster from a lost one, so this also asks for an answer. */
    private void survey() {
        boolean isQuiet = !hasHeard;
        hasHeard = false;
        Set<TopicPartition> existing = existing();
        if (isQuiet) {
            consumer.endOffsets(existing, cluster.patience());
        }
        Set<TopicPartition> added = share(existing);
        added.removeAll(consumer.assignment());
        if (!isInGroup() && !added.isEmpty()) {
            Set<TopicPartition> all = new HashSet<>(consumer.assignment());
            all.addAll(added);
            consumer.assign(all);
            seekToStart(added);
        }
        cluster.retries.succeeded();
        surveyedAt = System.nanoTime();
    }

    private void seekToStart(Set<TopicPartition> partitions) {
        for (TopicPartition partition : partitions) {
            long start = starts.getOrDefault(partition, Offsets.BEGINNING);
            if (start >= 0) {
                consumer.seek(partition, start);
            } else {
                consumer.seekToBeginning(Set.of(partition));
            }
        }
    }

    private Set<TopicPartition> existing() {
        List<PartitionInfo> known = new ArrayList<>();
        if (selection.pattern() != null) {
            consumer.listTopics(cluster.patience()).values().forEach(known::addAll);
        }
        for (String topic : selection.namedTopics()) {
            List<PartitionInfo> ofTopic = consumer.partitionsFor(topic, cluster.patience());
            known.addAll(ofTopic);
            if (ofTopic.isEmpty()) {
                reportMissing("topic " + topic);
            }
        }
        Set<TopicPartition> existing = known.stream()
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .filter(selection::contains)
                .collect(Collectors.toSet());
        selection.partitions().stream()
                .filter(named -> !existing.contains(named))
                .forEach(named -> reportMissing(Offsets.describe(named)));
        return existing;
    }

    /** A topic that the first request creates takes a moment to appear, which needs no warning. */
    private void reportMissing(String what) {
        if (System.nanoTime() - followedAt > cluster.patience().toNanos() && reportedMissing.add(what)) {
            cluster.retries.warn("Kafka at " + cluster.address() + " has no " + what + "; waiting for it");
        }
    }

    private Set<TopicPartition> share(Set<TopicPartition> partitions) {
        return partitions.stream()
                .filter(each -> selection.partitions().contains(each) || sharing.owns(each))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private <T> @Nullable T retrying(Supplier<T> attempt) {
        while (!cluster.retries.isStopping()) {
            long started = System.nanoTime();
            try {
                return attempt.get();
            } catch (WakeupException e) {
                return null;
            } catch (KafkaException e) {
                cluster.retry(e, started);
            }
        }
        return null;
    }
}
