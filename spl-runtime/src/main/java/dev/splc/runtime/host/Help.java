package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Flag;
import java.util.List;

/** The text of {@code --help}. */
final class Help {
    private static final String FLAGS = """
              -d, --data-directory DIR  where relative file names lead
              -k, --kill-after SECONDS  shut down in order after so long on the run's clock
                  --clock real|simulated
                                        simulated time jumps over waits, and every run is the same
              -l, --log-level LEVEL     off, error, warn, info, debug or trace, for the log and the trace
              -t, --trace-level LEVEL   the same, for the trace alone
                  --resilient           log and skip a tuple on which an operator fails
                  --checkpoint-dir DIR  keep checkpoints there, and resume from the latest
                  --instance DIR        where jobs find each other; default ~/.splc/instance
                  --scope NAME          the application scope, instead of the program's
                  --state-keeper URL    a PostgreSQL database for shared variables, instead of the instance folder
                  --progress            show rows, rate and share of the file; the default on a terminal
                  --no-progress         do not
                  --stats               print each operator's counts at the end
                  --console PORT        serve a live page and /metrics on loopback; 0 picks a port
              -P name=value             a submission-time value; -P may be left out
              -v, --verbose             show Java stack traces
              -h, --help                show this text
            """;

    private Help() {}

    static String of(Application application) {
        StringBuilder text = new StringBuilder(
                        application.flags().isEmpty() ? "Runs the SPL application " : "Runs the program ")
                .append(application.name());
        text.append(".\n\nUsage: java -jar JAR [name=value...] [flags]\n").append(FLAGS);
        for (Flag flag : application.flags()) {
            text.append(String.format("      %-20s  %s\n", flag.name() + " " + flag.label(), flag.doc()));
        }
        if (!application.parameters().isEmpty()) {
            text.append("\nSubmission-time values (the name alone will do where it is unique):\n");
        }
        for (Application.Parameter parameter : application.parameters()) {
            List<String> defaults = parameter.defaults();
            text.append("  ").append(parameter.qualifiedName()).append(parameter.isList() ? "=A,B,..." : "=VALUE");
            text.append(defaults == null ? "  required" : "  default: \"" + String.join(",", defaults) + "\"");
            text.append('\n');
        }
        return text.toString();
    }
}
