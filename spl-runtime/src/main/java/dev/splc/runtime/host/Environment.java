package dev.splc.runtime.host;

import dev.splc.runtime.PublicApi;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings of one run.
 *
 * @param workingDirectory what relative paths on the command line start from
 * @param applicationDirectory null for the folder of the application's jar
 * @param defaultDataDirectory for when neither the command line nor the compiler was given one
 * @param ownsProcess whether SIGTERM and Ctrl-C are to shut the run down and end the JVM with the run's status
 */
@PublicApi
public record Environment(
        OutputStream out,
        OutputStream err,
        Path workingDirectory,
        @Nullable Path applicationDirectory,
        Path defaultDataDirectory,
        boolean ownsProcess) {}
