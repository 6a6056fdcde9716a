package dev.splc.flink.client;

import dev.splc.flink.control.JobEnding;
import dev.splc.runtime.host.Launcher;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Words what went wrong in Flink rather than in the program. */
final class FlinkFailures {
    private FlinkFailures() {}

    static JobEnding.Verdict explain(Throwable failure, String cluster, boolean verbose) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        // A cluster sends most causes only as text.
        String all = trace.toString();
        String details = verbose ? "\n" + all.stripTrailing() : "";
        if (all.contains("Cannot map checkpoint/savepoint state for operator")) {
            return new JobEnding.Verdict(
                    Launcher.WRONG_USAGE,
                    "error: cannot restore the job's saved state: it is of another program, or of another division into PEs"
                            + details);
        }
        String problem;
        if (all.contains("JobCancellationException")) {
            problem = "the job was cancelled on " + cluster;
        } else if (all.contains("NoResourceAvailableException")) {
            problem = cluster + " has too few free slots for the job";
        } else if (all.contains("RetryException") || all.contains("UnknownHostException")) {
            problem = "cannot reach " + cluster + ": " + innermost(all);
        } else {
            problem = "the job failed on " + cluster + ": " + innermost(all)
                    + (verbose ? "" : " (--verbose shows where)");
        }
        return new JobEnding.Verdict(Launcher.FAILURE, "error: " + problem + details);
    }

    private static String innermost(String trace) {
        String line = trace.lines()
                .filter(each -> each.startsWith("Caused by: "))
                .reduce((outer, inner) -> inner)
                .orElse(trace.lines().findFirst().orElse(""));
        return line.replaceFirst("^(Caused by: )?([\\w$]+(\\.[\\w$]+)+: )*", "");
    }
}
