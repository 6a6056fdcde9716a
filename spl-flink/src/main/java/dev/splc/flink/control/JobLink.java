package dev.splc.flink.control;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.flink.runtime.execution.Environment;
import org.apache.flink.runtime.jobgraph.OperatorID;
import org.apache.flink.runtime.jobgraph.tasks.TaskOperatorEventGateway;
import org.apache.flink.runtime.operators.coordination.CoordinationResponse;
import org.apache.flink.streaming.api.graph.StreamGraphHasherV2;
import org.apache.flink.util.SerializedValue;

/** A task's line to the coordinator. Any thread may use it. */
public final class JobLink {
    private static final OperatorID COORDINATOR =
            new OperatorID(StreamGraphHasherV2.generateUserSpecifiedHash(JobCoordinator.UID));
    private static final long RETRY_MILLIS = 200;

    private final TaskOperatorEventGateway gateway;
    private final String task;
    private final int attempt;
    private volatile JobView view = JobView.INITIAL;
    private volatile boolean isClosed;

    /** The name tells the task from all others of the job. */
    public JobLink(Environment environment, String task) {
        this.gateway = environment.getOperatorCoordinatorEventGateway();
        this.attempt = environment.getTaskInfo().getAttemptNumber();
        this.task = task;
    }

    public int attempt() {
        return attempt;
    }

    public JobView view() {
        return view;
    }

    /** Keeps the view up to date from now on, and tells the listener after each change. It may not block. */
    public void watch(Consumer<JobView> listener) {
        var unused = askUntilAnswered(new Request.Watch(attempt, view)).thenAcceptAsync(response -> {
            JobView answer = Replies.unwrap(response, JobView.class);
            if (!answer.equals(view)) {
                view = answer;
                listener.accept(answer);
            }
            watch(listener);
        });
    }

    public void report(Stage stage, Stop stop, List<String> failures) {
        var unused = askUntilAnswered(new Request.Report(attempt, task, stage, stop, failures));
    }

    /** Has the job go back to the latest checkpoint, or end if that has stopped helping. */
    public void reset(String operator, int region, long progress, List<String> failures) {
        var unused = askUntilAnswered(new Request.Reset(attempt, task, operator, region, progress, failures));
    }

    public void close() {
        isClosed = true;
    }

    CompletableFuture<CoordinationResponse> ask(Request request) {
        try {
            return gateway.sendRequestToCoordinator(COORDINATOR, new SerializedValue<>(request));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For requests that may be repeated. If the JobManager stays away, Flink cancels the task, which closes the link. */
    private CompletableFuture<CoordinationResponse> askUntilAnswered(Request request) {
        if (isClosed) {
            return new CompletableFuture<>();
        }
        return ask(request)
                .exceptionallyComposeAsync(
                        failure -> askUntilAnswered(request),
                        CompletableFuture.delayedExecutor(RETRY_MILLIS, TimeUnit.MILLISECONDS));
    }
}
