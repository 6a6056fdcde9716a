package dev.splc.runtime.recovery;

import dev.splc.runtime.SplException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * How long files were before operators appended to them. A checkpoint cannot hold that for a file that is opened
 * after it. In a folder, {@code appends-N.log} has the files that were opened on the way to checkpoint N.
 */
public final class AppendLog {
    private static final Pattern NAME = Pattern.compile("appends-([0-9]{1,18})\\.log");
    private static final int FIXED_BYTES = Integer.BYTES + Long.BYTES + Integer.BYTES;

    private record Appender(String operator, Path file) {}

    private final @Nullable Path folder;
    private final Map<Appender, Long> sinceCheckpoint = new HashMap<>();

    /** Without a folder, lengths are kept only in memory. */
    public AppendLog(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Returns once the file's length would survive a loss of power. */
    public synchronized void note(String operator, Path file, long nextCheckpoint) {
        Appender appender = new Appender(operator, file.toAbsolutePath());
        if (sinceCheckpoint.containsKey(appender)) {
            return;
        }
        long length = file.toFile().length();
        if (folder != null) {
            Path log = folder.resolve("appends-" + nextCheckpoint + ".log");
            try (FileOutputStream out = new FileOutputStream(log.toFile(), true)) {
                out.write(entry(appender.file(), length));
                out.getFD().sync();
                Durable.forceNames(folder);
            } catch (IOException e) {
                throw new SplException("cannot write to " + log + " (" + e + ")", e);
            }
        }
        sinceCheckpoint.put(appender, length);
    }

    /** Removes what the operators appended since the latest checkpoint. */
    synchronized void undo(Collection<String> operators) {
        sinceCheckpoint.forEach((appender, length) -> {
            if (operators.contains(appender.operator())) {
                cut(appender.file(), length);
            }
        });
    }

    /** Removes what an earlier run appended after that checkpoint. */
    public synchronized void undoStored(long checkpoint) {
        try {
            Collection<Path> later = logs().tailMap(checkpoint, false).values();
            for (Path log : later) {
                cutAll(ByteBuffer.wrap(Files.readAllBytes(log)));
            }
            delete(later);
        } catch (IOException e) {
            throw cannotUse(e);
        }
    }

    /** Keeps only what a fall back to the checkpoint before this one would need. */
    public synchronized void advanceTo(long checkpoint) {
        sinceCheckpoint.clear();
        try {
            delete(logs().headMap(checkpoint, false).values());
        } catch (IOException e) {
            throw cannotUse(e);
        }
    }

    synchronized void clear() {
        advanceTo(Long.MAX_VALUE);
    }

    private static byte[] entry(Path file, long length) {
        byte[] name = file.toString().getBytes(StandardCharsets.UTF_8);
        ByteBuffer entry = ByteBuffer.allocate(FIXED_BYTES + name.length);
        entry.putInt(name.length).put(name).putLong(length);
        return entry.putInt(checksum(entry, 0)).array();
    }

    /** Stops at an entry that a kill left unfinished, whose file was not yet opened. */
    private static void cutAll(ByteBuffer log) {
        while (log.remaining() >= FIXED_BYTES) {
            int start = log.position();
            int nameSize = log.getInt();
            if (nameSize < 0 || nameSize > log.limit() - start - FIXED_BYTES) {
                return;
            }
            byte[] name = new byte[nameSize];
            long length = log.get(name).getLong();
            if (checksum(log, start) != log.getInt()) {
                return;
            }
            cut(Path.of(new String(name, StandardCharsets.UTF_8)), length);
        }
    }

    private static int checksum(ByteBuffer bytes, int start) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.slice(start, bytes.position() - start));
        return (int) checksum.getValue();
    }

    private static void cut(Path file, long length) {
        if (Files.isRegularFile(file) && file.toFile().length() > length) {
            try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
                open.setLength(length);
                open.getFD().sync();
            } catch (IOException e) {
                throw new SplException("cannot truncate " + file + " (" + e + ")", e);
            }
        }
    }

    private NavigableMap<Long, Path> logs() throws IOException {
        NavigableMap<Long, Path> logs = new TreeMap<>();
        if (folder != null) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
                    if (name.matches()) {
                        logs.put(Long.valueOf(name.group(1)), entry);
                    }
                }
            }
        }
        return logs;
    }

    private static void delete(Collection<Path> logs) throws IOException {
        for (Path log : logs) {
            Files.deleteIfExists(log);
        }
    }

    private SplException cannotUse(IOException cause) {
        return new SplException("cannot use the checkpoint folder " + folder + " (" + cause + ")", cause);
    }
}
