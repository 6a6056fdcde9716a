package dev.splc.testing;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** The {@code splc} command, for the cases that have a {@code command} file. */
@FunctionalInterface
public interface Commands {
    /** Returns the exit status. Interrupting the calling thread shuts a run down. */
    int run(List<String> arguments, Path workingDirectory, OutputStream out, OutputStream err);
}
