package dev.splc.stdlib.adapter.filesink;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.ByteOutput;
import dev.splc.runtime.pe.Recovery;
import dev.splc.runtime.recovery.Durable;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** What a FileSink does to its files for checkpoints and resets. */
public final class Rollback {
    private final Recovery recovery;
    private boolean truncates = true;
    private boolean writesCallbacks;

    public Rollback(Recovery recovery) {
        this.recovery = recovery;
    }

    public void truncateOnReset(boolean value) {
        truncates = value;
    }

    public void writeStateHandlerCallbacks(boolean value) {
        writesCallbacks = value;
    }

    /** Whether what was written after a checkpoint is removed when that is restored. */
    boolean truncates() {
        return truncates && recovery.replays();
    }

    boolean mayTruncate() {
        return truncates && recovery.mayReplay();
    }

    boolean isDiscarded() {
        return recovery.isDiscarded();
    }

    void beforeAppending(Path file) {
        if (mayTruncate()) {
            recovery.beforeAppending(file);
        }
    }

    /** A stored checkpoint must not count on bytes that a loss of power would take. */
    void force(Path file) {
        try {
            if (recovery.isStored()) {
                Durable.force(file);
            }
        } catch (IOException e) {
            throw IoErrors.cannot("write to", file, e);
        }
    }

    /** Cuts the file back, after fetching it from where it may have been moved since. */
    void truncate(Path file, long length, @Nullable Path movedTo) {
        try {
            if (movedTo != null && !Files.exists(file) && Files.exists(movedTo)) {
                Files.move(movedTo, file, StandardCopyOption.REPLACE_EXISTING);
            }
            if (file.toFile().length() < length) {
                throw new SplException(
                        file + " has lost some of the " + length + " bytes that it had at the checkpoint");
            }
            if (Files.isRegularFile(file)) {
                try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
                    open.setLength(length);
                }
            }
        } catch (IOException e) {
            throw IoErrors.cannot("truncate", file, e);
        }
    }

    void noteCheckpoint(ByteOutput text) {
        long id = recovery.sequenceId();
        if (writesCallbacks && id > 0) {
            text.writeRaw(RString.of("#drain(). Sequence Id: " + id + "\n#checkpoint(). Sequence Id: " + id + "\n"));
        }
    }

    void noteReset(ByteOutput text) {
        if (writesCallbacks) {
            long id = recovery.sequenceId();
            text.writeRaw(RString.of(
                    id == 0
                            ? "#resetToInitialState(). Sequence Id: 0\n"
                            : "#reset(). Sequence Id: " + id + " Reset attempt: " + Math.max(0, recovery.resetAttempt())
                                    + "\n"));
        }
    }
}
