package dev.splc.kafka.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Writes exactly once under checkpoints. Messages wait in the checkpoint, and go to the cluster in transactions once it is
 * stored. So no transaction stays open across a crash, where the broker's time-out would abort it and lose its messages.
 */
@PublicApi
public final class TransactionalWriter implements AutoCloseable {
    /** Keeps a transaction short enough for one attempt. */
    private static final int BATCH_BYTES = 4 << 20;

    private final KafkaCluster cluster;
    private final String origin = UUID.randomUUID().toString();
    private final Deque<Saved> saved = new ArrayDeque<>();
    private final List<Batch> unsaved = new ArrayList<>();
    private String id;
    private boolean isRestored;
    private long batches;
    private long unsavedBytes;
    private @Nullable Committer committer;

    private record Saved(long checkpoint, Batch batch) {}

    /** The property {@code transactional.id} is the start of the id, whose rest is random and kept in checkpoints. */
    public TransactionalWriter(KafkaCluster cluster) {
        this.cluster = cluster;
        id = cluster.property("transactional.id", "splc") + "-" + origin;
    }

    public void send(ProducerRecord<byte[], byte[]> message) {
        if (unsaved.isEmpty() || unsaved.get(unsaved.size() - 1).bytes() >= BATCH_BYTES) {
            unsaved.add(new Batch(origin, ++batches));
        }
        Batch open = unsaved.get(unsaved.size() - 1);
        int before = open.bytes();
        open.add(message);
        unsavedBytes += open.bytes() - before;
    }

    /** The memory that the messages since the latest {@link #save} take. */
    public long unsavedBytes() {
        return unsavedBytes;
    }

    /** Writes all that is not committed, under the checkpoint's number. */
    public void save(BinaryWriter out, long checkpoint) {
        seal(checkpoint);
        out.writeUString(id);
        out.writeInt(saved.size());
        saved.forEach(each -> each.batch().write(out));
    }

    /** For a new writer; {@link #complete} must follow before the next {@link #save}. */
    public void restore(BinaryReader in, long checkpoint) {
        id = in.readUString();
        for (int left = in.readInt(); left > 0; left--) {
            saved.add(new Saved(checkpoint, Batch.read(in)));
        }
        isRestored = !saved.isEmpty();
    }

    /** Commits what was saved under this number or a lower one, unless the cluster has it already. */
    public void complete(long checkpoint) {
        while (!saved.isEmpty() && saved.element().checkpoint() <= checkpoint) {
            if (committer == null) {
                committer = new Committer(cluster, id, isRestored);
            }
            committer.commit(saved.element().batch());
            saved.remove();
        }
    }

    /** Commits everything, for a run that nothing will replay. */
    public void completeAll() {
        seal(Long.MAX_VALUE);
        complete(Long.MAX_VALUE);
    }

    /** Drops what is not committed. */
    @Override
    public void close() {
        if (committer != null) {
            committer.close();
        }
    }

    private void seal(long checkpoint) {
        unsaved.forEach(batch -> saved.add(new Saved(checkpoint, batch)));
        unsaved.clear();
        unsavedBytes = 0;
    }
}
