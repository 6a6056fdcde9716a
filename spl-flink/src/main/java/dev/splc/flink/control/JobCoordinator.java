package dev.splc.flink.control;

import dev.splc.flink.plan.Job;
import java.util.concurrent.CompletableFuture;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.operators.coordination.CoordinationRequest;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestHandler;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;
import org.apache.flink.runtime.operators.coordination.OperatorCoordinator;
import org.apache.flink.runtime.operators.coordination.OperatorEvent;
import org.jspecify.annotations.Nullable;

/** Answers the {@link Request}s of one job, in the JobManager. It has nothing to save: each attempt starts afresh. */
final class JobCoordinator implements OperatorCoordinator, CoordinationRequestHandler {
    /** That of the operator that it belongs to. */
    static final String UID = "splc:control";

    private final OutputBuffer output;
    private final JobProgress progress;

    record Maker(OperatorID operator, Job job) implements OperatorCoordinator.Provider {
        @Override
        public OperatorID getOperatorId() {
            return operator;
        }

        @Override
        public OperatorCoordinator create(Context context) {
            return new JobCoordinator(job, context);
        }
    }

    private JobCoordinator(Job job, Context context) {
        output = new OutputBuffer(job.isFollowed());
        progress = new JobProgress(job, output::report, context::failJob);
    }

    @Override
    public CompletableFuture<CoordinationResponse> handleCoordinationRequest(CoordinationRequest request) {
        return answer(request).thenApply(Replies::wrap);
    }

    private CompletableFuture<?> answer(CoordinationRequest request) {
        if (request instanceof Request.Watch watch) {
            return progress.watch(watch);
        } else if (request instanceof Request.Print print) {
            return output.print(print.chunks());
        } else if (request instanceof Request.Fetch fetch) {
            return output.fetch(fetch.received());
        } else if (request instanceof Request.Report report) {
            progress.note(report);
        } else if (request instanceof Request.Reset reset) {
            progress.reset(reset);
        } else if (request instanceof Request.Interrupt) {
            progress.interrupt();
        }
        return CompletableFuture.completedFuture(true);
    }

    @Override
    public void checkpointCoordinator(long checkpoint, CompletableFuture<byte[]> state) {
        state.complete(new byte[0]);
    }

    @Override
    public void start() {}

    @Override
    public void close() {}

    @Override
    public void handleEventFromOperator(int subtask, int attempt, OperatorEvent event) {}

    @Override
    public void notifyCheckpointComplete(long checkpoint) {}

    @Override
    public void resetToCheckpoint(long checkpoint, byte @Nullable [] state) {}

    @Override
    public void subtaskReset(int subtask, long checkpoint) {}

    @Override
    public void executionAttemptFailed(int subtask, int attempt, @Nullable Throwable reason) {}

    @Override
    public void executionAttemptReady(int subtask, int attempt, SubtaskGateway gateway) {}
}
