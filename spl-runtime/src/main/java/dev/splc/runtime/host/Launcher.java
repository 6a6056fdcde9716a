package dev.splc.runtime.host;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.pe.Application;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs an application from its command line. */
@PublicApi
public final class Launcher {
    public static final int SUCCESS = 0;
    public static final int FAILURE = 1;
    public static final int WRONG_USAGE = 2;

    private Launcher() {}

    /** The main method of an application's jar. The classes of its first element start to load at once. */
    public static void runAndExit(Application application, Class<?> firstElement, String[] arguments) {
        Preloader.start(firstElement);
        Path here = Path.of("").toAbsolutePath();
        Environment environment = new Environment(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                here,
                null,
                here,
                true);
        GarbageLimit.start();
        System.exit(run(application, Arrays.asList(arguments), environment));
    }

    /** Runs to the end and returns the exit status. Interrupting the calling thread shuts the run down. */
    public static int run(Application application, List<String> arguments, Environment environment) {
        try {
            RunOptions options = RunOptions.parse(arguments, application.flags());
            if (options.help) {
                return Console.print(environment.out(), Help.of(application)) ? SUCCESS : FAILURE;
            }
            EmbeddedHost host = new EmbeddedHost(application, options, environment, null);
            return environment.ownsProcess() ? SignalHook.runWith(host) : host.run();
        } catch (UsageException e) {
            Console.print(environment.err(), "error: " + e.getMessage() + "\n");
            return WRONG_USAGE;
        } catch (UncheckedIOException e) {
            Console.print(environment.err(), "error: " + e.getMessage() + "\n");
            return FAILURE;
        }
    }
}
