package dev.splc.flink.control;

import java.util.List;
import org.apache.flink.runtime.operators.coordination.CoordinationRequest;

/** What tasks and the client ask of the coordinator. The attempt counts Flink's restarts of the job. */
sealed interface Request extends CoordinationRequest {
    /** Answered at once. */
    record Report(int attempt, String task, Stage stage, Stop stop, List<String> failures) implements Request {}

    /** Answered with a {@link JobView}, when that differs from the known one or after a while. */
    record Watch(int attempt, JobView known) implements Request {}

    /**
     * Asks for a restart from the latest checkpoint.
     *
     * @param progress a figure that is equal if the task got no further since it last asked
     */
    record Reset(int attempt, String task, String operator, int region, long progress, List<String> failures)
            implements Request {}

    /** Answered with a {@link Printed}. No chunks ask whether the client has everything. */
    record Print(List<Chunk> chunks) implements Request {}

    /** From the client, which has had so many chunks. Answered with the next, when there are any or after a while. */
    record Fetch(long received) implements Request {}

    /** From the client. */
    record Interrupt() implements Request {}

    /** The answer to a {@link Print}. */
    enum Printed {
        TAKEN,
        ASK_AGAIN,
        /** No client is there, so the task prints for itself. */
        UNFOLLOWED
    }
}
