package dev.splc.flink.control;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.flink.runtime.execution.SuppressRestartsException;
import org.apache.flink.util.SerializedThrowable;

/** Ends a job for good, with a text and an exit status for the user. */
public final class JobEnding extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Pattern DESCRIPTION =
            Pattern.compile(Pattern.quote(JobEnding.class.getName()) + ": status (\\d)\n(.*)", Pattern.DOTALL);

    /** What the user is to see. */
    public record Verdict(int status, String text) {}

    private JobEnding(int status, String text) {
        super("status " + status + "\n" + text, null, false, false);
    }

    /** An exception on which Flink does not restart the job. */
    public static RuntimeException of(int status, String text) {
        return new SuppressRestartsException(new JobEnding(status, text));
    }

    /** Goes by the text, since that is all that survives every way from a cluster to its client. */
    public static Optional<Verdict> find(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            Matcher match = DESCRIPTION.matcher(
                    cause instanceof SerializedThrowable ? String.valueOf(cause.getMessage()) : cause.toString());
            if (match.matches()) {
                return Optional.of(new Verdict(Integer.parseInt(match.group(1)), match.group(2)));
            }
        }
        return Optional.empty();
    }
}
