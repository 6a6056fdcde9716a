package dev.splc.runtime.recovery;

import dev.splc.runtime.SplException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The folder of {@code --checkpoint-dir}, locked for one run. It keeps the two latest checkpoints. */
final class CheckpointFolder implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("checkpoint-([0-9]{1,18})\\.ckpt");
    private static final String UNFINISHED = "checkpoint.tmp";

    /** Closing any channel to a file drops the process's lock on it, so a second run here must not open one. */
    private static final Set<Path> HELD_BY_THIS_PROCESS = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;
    private final NavigableMap<Long, Path> files = new TreeMap<>();
    private long latestIntact = -1;

    private CheckpointFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** Makes the folder if it is missing. */
    static CheckpointFolder lock(Path given) {
        try {
            Path folder = Files.createDirectories(given).toRealPath();
            if (HELD_BY_THIS_PROCESS.add(folder)) {
                FileChannel lock = null;
                try {
                    lock = tryLock(folder.resolve("lock"));
                } finally {
                    if (lock == null) {
                        HELD_BY_THIS_PROCESS.remove(folder);
                    }
                }
                if (lock != null) {
                    return new CheckpointFolder(folder, lock);
                }
            }
            throw new SplException("the checkpoint folder " + folder + " is in use by another run");
        } catch (FileAlreadyExistsException e) {
            throw new SplException("the checkpoint folder " + given + " is a file", e);
        } catch (IOException e) {
            throw cannot("use", given, e);
        }
    }

    private static @Nullable FileChannel tryLock(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? channel : null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    Path path() {
        return folder;
    }

    /** The latest intact checkpoint, which must be the program's; empty if the folder has none at all. */
    Optional<Checkpoint> load(ProgramIdentity program, Consumer<String> warnings) {
        try {
            list();
            for (Map.Entry<Long, Path> file : files.descendingMap().entrySet()) {
                Optional<Checkpoint> checkpoint = CheckpointFormat.read(file.getValue());
                if (checkpoint.isPresent()) {
                    requireSame(program, checkpoint.get().program());
                    latestIntact = file.getKey();
                    for (Path damaged : files.tailMap(latestIntact, false).values()) {
                        warnings.accept("the checkpoint " + damaged + " is damaged; resuming from the one before");
                    }
                    return checkpoint;
                }
            }
        } catch (IOException e) {
            throw cannot("read", folder, e);
        }
        if (!files.isEmpty()) {
            throw new SplException("every checkpoint in " + folder + " is damaged; empty the folder to start afresh");
        }
        return Optional.empty();
    }

    /** Returns once the checkpoint would survive a loss of power. */
    void store(Checkpoint checkpoint) {
        long number = files.isEmpty() ? 1 : files.lastKey() + 1;
        Path unfinished = folder.resolve(UNFINISHED);
        Path file = folder.resolve(String.format(Locale.ROOT, "checkpoint-%010d.ckpt", number));
        try {
            try (FileOutputStream out = new FileOutputStream(unfinished.toFile())) {
                CheckpointFormat.write(checkpoint, out);
                out.getFD().sync();
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            Durable.forceNames(folder);
            deleteAllBut(latestIntact);
            files.put(number, file);
            latestIntact = number;
        } catch (IOException e) {
            throw cannot("write to", folder, e);
        }
    }

    /** Deletes the oldest first, so that a run that is killed meanwhile still resumes from the latest. */
    void clear() {
        try {
            deleteAllBut(-1);
            Durable.forceNames(folder);
        } catch (IOException e) {
            throw cannot("empty", folder, e);
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw cannot("unlock", folder, e);
        } finally {
            HELD_BY_THIS_PROCESS.remove(folder);
        }
    }

    private void list() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                Matcher name = NAME.matcher(String.valueOf(entry.getFileName()));
                if (name.matches()) {
                    files.put(Long.valueOf(name.group(1)), entry);
                }
            }
        }
    }

    private void requireSame(ProgramIdentity program, ProgramIdentity stored) {
        Optional<String> difference = program.differenceFrom(stored);
        if (difference.isPresent()) {
            throw new SplException("the checkpoint in " + folder + " is from a different program: " + difference.get()
                    + "; choose another folder, or empty this one to start afresh");
        }
    }

    private void deleteAllBut(long kept) throws IOException {
        for (long number : List.copyOf(files.keySet())) {
            if (number != kept) {
                Files.deleteIfExists(files.remove(number));
            }
        }
    }

    private static SplException cannot(String verb, Path folder, IOException cause) {
        return new SplException("cannot " + verb + " the checkpoint folder " + folder + " (" + cause + ")", cause);
    }
}
