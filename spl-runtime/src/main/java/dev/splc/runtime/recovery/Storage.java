package dev.splc.runtime.recovery;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Application;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A locked checkpoint folder, with what it held when the run began. */
public final class Storage {
    final CheckpointFolder folder;
    final ProgramIdentity program;
    final @Nullable Checkpoint resumed;
    final List<String> warnings = new ArrayList<>();

    /** Throws {@link SplException} with the reason if the folder cannot serve the application. */
    public Storage(Path path, Application application, Function<String, List<String>> submissionValues) {
        Application.RecoveryFacts facts = application.recoveryFacts();
        if (!facts.cannotPause().isEmpty()) {
            throw new SplException("--checkpoint-dir cannot save the onProcess of " + facts.cannotPause()
                    + ", which is compiled to be resumable only in a program with @consistent or config checkpoint");
        }
        if (!facts.cannotReplay().isEmpty()) {
            warnings.add("what " + facts.cannotReplay()
                    + " received after the latest checkpoint cannot be replayed, and is lost if the run is killed");
        }
        program = ProgramIdentity.of(application, submissionValues);
        folder = CheckpointFolder.lock(path);
        try {
            resumed = folder.load(program, warnings::add).orElse(null);
        } catch (RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** The clock's time at the checkpoint that the run resumes from, or else the given one. */
    public long startTime(long fresh) {
        return resumed == null ? fresh : resumed.nanoTime();
    }
}
