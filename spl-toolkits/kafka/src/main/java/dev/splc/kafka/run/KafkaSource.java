package dev.splc.kafka.run;

import dev.splc.kafka.client.KafkaCluster;
import dev.splc.kafka.client.KafkaReader;
import dev.splc.kafka.client.Selection;
import dev.splc.kafka.client.Sharing;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.MalformedMessage;
import dev.splc.runtime.service.Rejects;
import dev.splc.runtime.value.RString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * A KafkaConsumer at run time. Its activity steps through the messages with {@link #next}. Everything but the reader is touched
 * only under the operator's lock, so that checkpoints and control tuples can come while the activity waits for Kafka.
 */
public final class KafkaSource {
    private final OperatorContext context;
    private final KafkaCluster cluster;
    private final ReadingPlan plan;
    private final Rejects rejects;
    private final Sharing sharing;
    private final KafkaReader reader;
    private final GroupCommits commits;
    private Progress progress;
    private long changes = 1;
    private long followedChanges;
    private Iterator<ConsumerRecord<byte[], byte[]>> batch = Collections.emptyIterator();
    private @Nullable ConsumerRecord<byte[], byte[]> current;

    /** The latest message that is dealt with, if {@link #progress} does not show it yet. */
    private @Nullable ConsumerRecord<byte[], byte[]> done;

    private String topicName = "";
    private RString topic = RString.EMPTY;
    private int sinceTrigger;

    /** Hands the progress of a restartable consumer to its next instance, which is not to read anything again. */
    private static final class Survivors {
        final Map<String, Progress> byOperator = new ConcurrentHashMap<>();
    }

    public KafkaSource(OperatorContext context, KafkaCluster cluster, ReadingPlan plan, boolean isPermissive) {
        this.context = context;
        this.cluster = cluster;
        this.plan = plan;
        progress = plan.progress();
        rejects = new Rejects(context, isPermissive);
        sharing = sharing(context, cluster, plan);
        reader = new KafkaReader(cluster, sharing);
        commits = new GroupCommits(context, reader, plan);
    }

    /** Fixes the start before any tuple moves, so that the first checkpoint has it, and it precedes what the run writes. */
    public void open() {
        context.onShutdown(reader::interrupt);
        if (!context.isRestoring()) {
            adopt(reader.follow(progress.selection(), progress.starts()), changes);
        }
    }

    /** Waits for the next message; false at shutdown. The previous one counts as submitted. */
    public boolean next() {
        if (current != null) {
            finish(current);
            current = null;
        }
        while (context.proceed()) {
            if (followedChanges != changes) {
                follow();
            } else if (batch.hasNext()) {
                current = batch.next();
                return true;
            } else {
                noteDone();
                batch = blocking(reader::receive).iterator();
            }
        }
        return false;
    }

    public byte @Nullable [] message() {
        return current().value();
    }

    public byte @Nullable [] key() {
        return current().key();
    }

    public RString topic() {
        if (!current().topic().equals(topicName)) {
            topicName = current().topic();
            topic = RString.of(topicName);
        }
        return topic;
    }

    public int partition() {
        return current().partition();
    }

    public long offset() {
        return current().offset();
    }

    public long timestamp() {
        return current().timestamp();
    }

    public void reject(MalformedMessage problem) {
        rejects.reject("malformed message in topic " + topic() + ", partition " + partition() + ", offset " + offset()
                + " of Kafka at " + cluster.address() + ": " + problem.getMessage());
    }

    public void save(BinaryWriter out) {
        noteDone();
        progress.save(out);
        out.writeInt(sinceTrigger);
        commits.saved(progress);
    }

    public void restore(BinaryReader in) {
        progress = progress.restored(in);
        sinceTrigger = in.readInt();
        commits.saved(progress);
        if (!context.recovery().replays()) {
            progress = survivors().getOrDefault(context.name(), progress);
        }
        changes++;
    }

    public void checkpointComplete() {
        commits.checkpointComplete();
    }

    public void close() {
        if (context.recovery().restartsAlone()) {
            noteDone();
            done = current;
            survivors().put(context.name(), progress);
        }
        noteDone();
        commits.closing(progress);
        reader.close();
        rejects.reportTotal();
    }

    void change(Consumer<Progress> change) {
        noteDone();
        change.accept(progress);
        changes++;
        reader.wake();
    }

    private static Sharing sharing(OperatorContext context, KafkaCluster cluster, ReadingPlan plan) {
        int width = context.channel().count();
        if (plan.namesPartitions()) {
            return Sharing.NONE;
        } else if (!cluster.hasGroup()) {
            if (width > 1 && !plan.isByChannel && context.channel().index() == 0) {
                context.warn("each of the " + width
                        + " channels reads every message; with groupId they would share the partitions");
            }
            return Sharing.NONE;
        } else if (plan.startsAtDefault() && !context.recovery().mayReplay()) {
            return Sharing.GROUP;
        }
        // A partition that moved between channels would leave its offset, or its start position, behind.
        return plan.isByChannel
                ? Sharing.NONE
                : new Sharing(false, context.channel().index(), width);
    }

    private void finish(ConsumerRecord<byte[], byte[]> message) {
        if (done != null
                && (done.partition() != message.partition() || !done.topic().equals(message.topic()))) {
            noteDone();
        }
        done = message;
        if (plan.triggerCount > 0 && ++sinceTrigger >= plan.triggerCount) {
            sinceTrigger = 0;
            context.recovery().requestCheckpoint();
        }
        if (commits.isDueAfterTuple()) {
            noteDone();
            blocking(() -> {
                reader.commit();
                return reader;
            });
        }
    }

    private void noteDone() {
        if (done != null) {
            TopicPartition partition = new TopicPartition(done.topic(), done.partition());
            progress.advance(partition, done.offset() + 1);
            commits.advanced(partition, done.offset() + 1);
            done = null;
        }
    }

    private void follow() {
        long asOf = changes;
        Selection selection = progress.selection();
        ToLongFunction<TopicPartition> starts = progress.starts();
        // A member of a group keeps its place in the topics that stay; any other reader fetches the rest of the batch
        // again.
        List<ConsumerRecord<byte[], byte[]>> kept = new ArrayList<>();
        batch.forEachRemaining(kept::add);
        kept.removeIf(message -> !sharing.joinsGroupFor(selection)
                || !selection.contains(new TopicPartition(message.topic(), message.partition())));
        batch = kept.iterator();
        adopt(
                blocking(() -> Optional.ofNullable(reader.follow(selection, starts)))
                        .orElse(null),
                asOf);
    }

    private void adopt(@Nullable Map<TopicPartition, Long> offsets, long asOf) {
        if (offsets != null && asOf == changes) {
            progress.resolved(offsets);
            followedChanges = asOf;
        }
    }

    private <T> T blocking(Supplier<T> call) {
        context.beginBlocking();
        try {
            return call.get();
        } finally {
            context.endBlocking();
        }
    }

    private Map<String, Progress> survivors() {
        return context.shared(Survivors.class, Survivors::new).byOperator;
    }

    private ConsumerRecord<byte[], byte[]> current() {
        return Objects.requireNonNull(current);
    }
}
