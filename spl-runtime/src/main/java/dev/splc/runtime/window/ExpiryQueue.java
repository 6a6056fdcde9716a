package dev.splc.runtime.window;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The arrival times of all tuples in a window that evicts by time, and the one timer that serves all its partitions. */
final class ExpiryQueue<C> {
    /** How long a timer that only frees memory lets expired tuples gather. */
    private static final long SLACK_NANOS = 100_000_000;

    private final long lifetime;
    private final Timer timer;
    private final Rows arrivals = new Rows(Layout.ONE_NUMBER);
    private final Ring<Partition<C>> owners = new Ring<>();

    ExpiryQueue(long lifetime, Timer timer) {
        this.lifetime = lifetime;
        this.timer = timer;
    }

    void add(Partition<C> owner, long now, boolean promptly) {
        arrivals.setNumber(arrivals.append(), now);
        owners.add(owner);
        if (!timer.isStarted()) {
            schedule(promptly);
        }
    }

    /** The partition whose oldest tuple is the next to have outlived its time, if any has. */
    @Nullable
    Partition<C> takeExpired(long now) {
        while (owners.size() > 0 && now - arrival(0) > lifetime) {
            arrivals.delete(0);
            Partition<C> owner = owners.remove(0);
            if (!owner.removed) {
                return owner;
            }
        }
        return null;
    }

    void schedule(boolean promptly) {
        if (owners.size() > 0) {
            timer.startAt(arrival(0) + lifetime + (promptly ? 1 : SLACK_NANOS));
        }
    }

    void stop() {
        timer.cancel();
    }

    /** Saves ages, since another run has another clock. */
    void save(BinaryWriter out, long now) {
        for (int i = 0; i < owners.size(); i++) {
            if (!owners.get(i).removed) {
                out.writeInt(owners.get(i).savedIndex);
                out.writeLong(now - arrival(i));
            }
        }
        out.writeInt(-1);
    }

    void restore(BinaryReader in, long now, List<Partition<C>> partitions) {
        for (int index = in.readInt(); index >= 0; index = in.readInt()) {
            owners.add(partitions.get(index));
            arrivals.setNumber(arrivals.append(), now - in.readLong());
        }
    }

    private long arrival(int position) {
        return arrivals.number(arrivals.rowAt(position));
    }
}
