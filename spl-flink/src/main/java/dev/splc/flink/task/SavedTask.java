package dev.splc.flink.task;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.recovery.ProgramIdentity;
import java.util.Map;
import java.util.TreeMap;

/**
 * What one task puts into Flink's checkpoints and savepoints, in the form that {@code docs/scaling.md} describes.
 *
 * @param shape the program's identity, with its widths and the operators of each PE
 * @param firstRelaunch the relaunch count of the job's first attempt
 * @param isFinal whether the whole job had ended
 * @param operators the state of each, by name
 */
record SavedTask(
        ProgramIdentity shape,
        String jobId,
        int firstRelaunch,
        int attempt,
        boolean isFinal,
        long random,
        String appendFolder,
        Map<String, byte[]> operators) {
    private static final int VERSION = 1;

    /** Throws {@link SplException} for a later format. */
    static SavedTask read(byte[] bytes) {
        BinaryReader in = new BinaryReader(bytes);
        int version = in.readInt();
        if (version != VERSION) {
            throw new SplException(
                    "it has format version " + version + ", but this application reads version " + VERSION);
        }
        String name = in.readUString();
        Map<String, String> facts = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            facts.put(in.readUString(), in.readUString());
        }
        SavedTask saved = new SavedTask(
                new ProgramIdentity(name, facts),
                in.readUString(),
                in.readInt(),
                in.readInt(),
                in.readBoolean(),
                in.readLong(),
                in.readUString(),
                new TreeMap<>());
        for (int left = in.readInt(); left > 0; left--) {
            saved.operators.put(in.readUString(), in.readBytes(in.readInt()));
        }
        return saved;
    }

    byte[] toBytes() {
        BinaryWriter out = new BinaryWriter();
        out.writeInt(VERSION);
        out.writeUString(shape.name());
        out.writeInt(shape.facts().size());
        shape.facts().forEach((thing, digest) -> {
            out.writeUString(thing);
            out.writeUString(digest);
        });
        out.writeUString(jobId);
        out.writeInt(firstRelaunch);
        out.writeInt(attempt);
        out.writeBoolean(isFinal);
        out.writeLong(random);
        out.writeUString(appendFolder);
        out.writeInt(operators.size());
        operators.forEach((name, state) -> {
            out.writeUString(name);
            out.writeInt(state.length);
            out.writeBytes(state, 0, state.length);
        });
        return out.toBytes();
    }
}
