package dev.splc.flink.client;

import dev.splc.runtime.host.UsageException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.flink.util.FileUtils;

/** The folder of {@code --checkpoint-dir}, where Flink keeps the checkpoints of each run as {@code JOB/chk-N}. */
final class CheckpointDirectory implements Closeable {
    private static final Pattern JOB = Pattern.compile("[0-9a-f]{32}");
    private static final Pattern CHECKPOINT = Pattern.compile("chk-[0-9]{1,18}");

    private final Path folder;
    private final FileChannel lock;

    /** Locks the folder, as the embedded host does. */
    CheckpointDirectory(Path folder) throws UsageException, IOException {
        this.folder = folder;
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new UsageException("the checkpoint folder " + folder + " is a file");
        }
        Files.createDirectories(folder);
        if (!entries(folder, Pattern.compile("checkpoint-[0-9]+\\.ckpt")).isEmpty()) {
            throw new UsageException(
                    folder + " holds checkpoints of the embedded host, which Flink cannot resume from");
        }
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new UsageException("another run uses the checkpoint folder " + folder);
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    Path appendFolder() {
        return folder.resolve("appends");
    }

    /** A resumed job numbers its checkpoints on from the restored one, so the highest is the latest. */
    Optional<Path> latest() throws IOException {
        List<Path> checkpoints = new ArrayList<>();
        for (Path job : entries(folder, JOB)) {
            checkpoints.addAll(entries(job, CHECKPOINT));
        }
        return checkpoints.stream()
                .filter(checkpoint -> Files.exists(checkpoint.resolve("_metadata")))
                .max(Comparator.comparingLong(checkpoint ->
                        Long.parseLong(checkpoint.getFileName().toString().substring("chk-".length()))));
    }

    void clear() throws IOException {
        for (Path job : entries(folder, JOB)) {
            FileUtils.deleteDirectory(job.toFile());
        }
    }

    private static List<Path> entries(Path parent, Pattern name) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(parent)) {
            return entries.filter(entry ->
                            name.matcher(entry.getFileName().toString()).matches())
                    .toList();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
