package dev.splc.eventscript.runtime;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What an instance waits for in time. All times are epoch nanoseconds. */
final class Timing {
    final Instance instance;

    /** Of instances that are due together, the lowest runs first. */
    final long ordinal;

    /** When the instance last matched an event, or started. */
    long previousEvent;

    long expiry = Clock.NEVER;
    long due = Clock.NEVER;
    int dueMarker;

    /** All the markers that are due then, if there are several. */
    @Nullable
    BitSet tiedMarkers;

    /** When the {@link Agenda} next looks at it, which may be earlier than anything is due. */
    long wake = Clock.NEVER;

    int slot;

    Timing(Instance instance, long ordinal) {
        this.instance = instance;
        this.ordinal = ordinal;
    }

    void clearDue() {
        due = Clock.NEVER;
        tiedMarkers = null;
    }

    void offer(int marker, long time) {
        if (time < due) {
            due = time;
            dueMarker = marker;
            tiedMarkers = null;
        } else if (time == due && time != Clock.NEVER) {
            BitSet tied = dueMarkers();
            tied.set(marker);
            tiedMarkers = tied;
        }
    }

    BitSet dueMarkers() {
        if (tiedMarkers != null) {
            return tiedMarkers;
        }
        BitSet single = new BitSet();
        single.set(dueMarker);
        return single;
    }

    void write(BinaryWriter out) {
        out.writeLong(previousEvent);
        out.writeLong(expiry);
        out.writeLong(due);
        BitSet markers = dueMarkers();
        out.writeSize(markers.cardinality());
        markers.stream().forEach(out::writeSize);
    }

    void read(BinaryReader in) {
        previousEvent = in.readLong();
        expiry = in.readLong();
        long time = in.readLong();
        for (int left = in.readSize(); left > 0; left--) {
            offer(in.readSize(), time);
        }
    }
}
