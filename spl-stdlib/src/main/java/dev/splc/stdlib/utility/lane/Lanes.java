package dev.splc.stdlib.utility.lane;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.value.Tuple;
import org.jspecify.annotations.Nullable;

/** The run-time side of an operator that has a {@link Lane} for each output port. */
public interface Lanes<T extends Tuple> {
    /** Takes a borrowed tuple, and may wait for room. */
    void addTuple(T tuple);

    void addWindowMarker();

    void addFinalMarker();

    void addWatermark(long watermark);

    /** For the port's thread, which has submitted the item before: waits for the next; null if there will be none. */
    @Nullable
    Parcel<T> next(int port);

    /** Warns of what was never submitted. */
    void close();

    void save(BinaryWriter out);

    void restore(BinaryReader in);
}
