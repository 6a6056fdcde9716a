package dev.splc.runtime.recovery;

import dev.splc.runtime.SplException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/** The bytes of a checkpoint file, as {@code docs/recovery.md} lays them out. Every version must stay readable. */
final class CheckpointFormat {
    private static final int VERSION = 1;

    /** "SPLCCKPT" in ASCII. */
    private static final long MAGIC = 0x53504C43434B5054L;

    private static final int SMALLEST_FILE = Long.BYTES + 2 * Integer.BYTES;

    private CheckpointFormat() {}

    static void write(Checkpoint checkpoint, OutputStream file) throws IOException {
        CRC32C checksum = new CRC32C();
        DataOutputStream out = new DataOutputStream(new CheckedOutputStream(new BufferedOutputStream(file), checksum));
        out.writeLong(MAGIC);
        out.writeInt(VERSION);
        writeText(out, checkpoint.program().name());
        out.writeInt(checkpoint.program().facts().size());
        for (Map.Entry<String, String> fact : checkpoint.program().facts().entrySet()) {
            writeText(out, fact.getKey());
            writeText(out, fact.getValue());
        }
        out.writeLong(checkpoint.sequenceId());
        out.writeLong(checkpoint.nanoTime());
        out.writeLong(checkpoint.randomState());
        out.writeInt(checkpoint.states().size());
        for (Map.Entry<String, byte[]> state : checkpoint.states().entrySet()) {
            writeText(out, state.getKey());
            out.writeInt(checkpoint.relaunches().getOrDefault(state.getKey(), 0));
            writeBytes(out, state.getValue());
        }
        out.writeInt((int) checksum.getValue());
        out.flush();
    }

    /** Empty if the file is damaged. */
    static Optional<Checkpoint> read(Path file) throws IOException {
        // Checked first, so that no damaged length is ever believed.
        if (!isIntact(file)) {
            return Optional.empty();
        }
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            if (in.readLong() != MAGIC) {
                return Optional.empty();
            }
            int version = in.readInt();
            if (version != VERSION) {
                throw new SplException("the checkpoint " + file + " has format version " + version
                        + ", and this release reads only up to " + VERSION
                        + "; build the application with a later one");
            }
            return Optional.of(readVersion1(in));
        }
    }

    private static Checkpoint readVersion1(DataInputStream in) throws IOException {
        String name = readText(in);
        Map<String, String> facts = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            facts.put(readText(in), readText(in));
        }
        long sequenceId = in.readLong();
        long nanoTime = in.readLong();
        long randomState = in.readLong();
        Map<String, byte[]> states = new TreeMap<>();
        Map<String, Integer> relaunches = new TreeMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            String operator = readText(in);
            relaunches.put(operator, in.readInt());
            states.put(operator, in.readNBytes(in.readInt()));
        }
        return new Checkpoint(new ProgramIdentity(name, facts), sequenceId, nanoTime, randomState, states, relaunches);
    }

    private static boolean isIntact(Path file) throws IOException {
        long size = Files.size(file);
        if (size < SMALLEST_FILE) {
            return false;
        }
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            CRC32C checksum = new CRC32C();
            new CheckedInputStream(in, checksum).skipNBytes(size - Integer.BYTES);
            return new DataInputStream(in).readInt() == (int) checksum.getValue();
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }
}
