package dev.splc.stdlib.adapter.filesource;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Recovery;
import dev.splc.stdlib.format.io.IoErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Deletes or moves the files that have been read; if they may have to be read again, only after the next checkpoint. */
final class Disposal {
    /** The time of change tells the file from a later one of that name. */
    private record Finished(Path path, long modifiedMillis) {}

    private final Recovery recovery;
    private final List<Finished> waiting = new ArrayList<>();

    /** For the first of the waiting files, the first checkpoint that holds each. */
    private final List<Long> savedUnder = new ArrayList<>();

    boolean deletes;

    @Nullable
    Path destination;

    Disposal(Recovery recovery) {
        this.recovery = recovery;
    }

    void add(Path file) {
        if (!deletes && destination == null) {
            return;
        }
        if (recovery.mayReplay()) {
            waiting.add(new Finished(file, file.toFile().lastModified()));
        } else {
            dispose(file);
        }
    }

    void checkpointComplete() {
        long completed = recovery.sequenceId();
        int saved = savedUnder.size();
        savedUnder.removeIf(checkpoint -> checkpoint <= completed);
        disposeFirst(saved - savedUnder.size());
    }

    private void disposeFirst(int count) {
        List<Finished> due = waiting.subList(0, count);
        for (Finished file : due) {
            if (Files.exists(file.path()) && file.path().toFile().lastModified() == file.modifiedMillis()) {
                dispose(file.path());
            }
        }
        due.clear();
    }

    private void noteSaved() {
        while (savedUnder.size() < waiting.size()) {
            savedUnder.add(recovery.sequenceId());
        }
    }

    /** At the end of the run, the files stay only if a later run or launch may go back to them. */
    void close() {
        if (!recovery.isStored() && !recovery.isDiscarded()) {
            disposeFirst(waiting.size());
        }
    }

    void save(BinaryWriter out) {
        noteSaved();
        out.writeInt(waiting.size());
        for (Finished file : waiting) {
            out.writeUString(file.path().toString());
            out.writeLong(file.modifiedMillis());
        }
    }

    void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            waiting.add(new Finished(Path.of(in.readUString()), in.readLong()));
        }
        noteSaved();
    }

    private void dispose(Path file) {
        try {
            if (destination == null) {
                Files.delete(file);
            } else {
                Files.move(file, destination.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            throw IoErrors.cannot(deletes ? "delete" : "move", deletes ? file : file + " to " + destination, e);
        }
    }
}
