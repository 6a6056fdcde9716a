package dev.splc.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for watching a run. */
final class MonitorOptions {
    @Option(names = "--progress", description = "Show rows, rate and share of the file. The default on a terminal.")
    boolean progress;

    @Option(names = "--no-progress", description = "Show no progress.")
    boolean noProgress;

    @Option(names = "--stats", description = "Print each operator's counts at the end.")
    boolean stats;

    @Option(
            names = "--console",
            paramLabel = "PORT",
            description = "Serve a live page and /metrics on loopback. 0 picks a port.")
    @Nullable
    String consolePort;

    /** As an application's jar takes them. */
    List<String> runArguments() {
        List<String> arguments = new ArrayList<>();
        if (progress) {
            arguments.add("--progress");
        }
        if (noProgress) {
            arguments.add("--no-progress");
        }
        if (stats) {
            arguments.add("--stats");
        }
        if (consolePort != null) {
            arguments.add("--console=" + consolePort);
        }
        return arguments;
    }
}
