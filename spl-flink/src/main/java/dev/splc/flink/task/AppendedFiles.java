package dev.splc.flink.task;

import dev.splc.runtime.SplException;
import dev.splc.runtime.recovery.AppendLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The lengths of the files that a task began to append to between checkpoints, kept where its next attempt finds them. */
final class AppendedFiles {
    private final Path folder;
    private final AppendLog log;

    AppendedFiles(Path folder) {
        this.folder = folder;
        this.log = new AppendLog(folder);
    }

    Path folder() {
        return folder;
    }

    void note(String operator, Path file, long nextCheckpoint) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new SplException("cannot make the folder " + folder + " (" + e + ")", e);
        }
        log.note(operator, file, nextCheckpoint);
    }

    /** Cuts off what was appended after that checkpoint. */
    void undoAfter(long checkpoint) {
        if (Files.isDirectory(folder)) {
            log.undoStored(checkpoint);
        }
    }

    /** Has files noted anew, and forgets the notes that only checkpoints before this one need. */
    void advanceTo(long completed) {
        if (Files.isDirectory(folder)) {
            log.advanceTo(completed);
        }
    }

    /** Removes the folder, and the job's around it if that is then empty. */
    void remove() {
        advanceTo(Long.MAX_VALUE);
        if (folder.toFile().delete()) {
            Objects.requireNonNull(folder.getParent()).toFile().delete();
        }
    }
}
