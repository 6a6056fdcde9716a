package dev.splc.flink.client;

import dev.splc.runtime.SplException;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The main class of a job's jar. It touches nothing of Flink, so that it can say when that is missing. */
public final class JobMain {
    private JobMain() {}

    /** Under {@code flink run}, or with Flink's jars on the class path. */
    public static void main(String[] arguments) {
        try {
            Class.forName("org.apache.flink.client.program.ClusterClient");
        } catch (ClassNotFoundException e) {
            System.err.println(
                    "error: this jar is a job for Apache Flink 2.2; start it with `flink run`, or build it without --target");
            System.exit(Launcher.WRONG_USAGE);
        }
        Path here = Path.of("").toAbsolutePath();
        boolean ownsProcess = JobMain.class.getClassLoader().equals(ClassLoader.getSystemClassLoader())
                && !Cluster.isLaunchedByFlink();
        int status = run(List.of(arguments), System.out, System.err, here, null, here, ownsProcess);
        if (ownsProcess) {
            System.exit(status);
        } else if (status != Launcher.SUCCESS) {
            // In application mode this is the JobManager's JVM, which must not exit.
            throw new SplException(
                    "the SPL application ended with status " + status + "; standard error has the reason");
        }
    }

    /** Takes the components of an {@link Environment}, and returns the exit status. {@code splc run} calls it by name. */
    public static int run(
            List<String> arguments,
            OutputStream out,
            OutputStream err,
            Path workingDirectory,
            @Nullable Path applicationDirectory,
            Path defaultDataDirectory,
            boolean ownsProcess) {
        return new Submitter(new Environment(
                        out, err, workingDirectory, applicationDirectory, defaultDataDirectory, ownsProcess))
                .run(arguments);
    }
}
