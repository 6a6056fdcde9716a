package dev.splc.flink.task;

import dev.splc.flink.control.JobEnding;
import dev.splc.flink.control.JobLink;
import dev.splc.flink.plan.Job;
import dev.splc.flink.plan.JobPlan;
import dev.splc.runtime.SplException;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.Submission;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Application;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.runtime.checkpoint.CheckpointOptions;
import org.apache.flink.runtime.checkpoint.SavepointType;
import org.apache.flink.runtime.state.CheckpointStreamFactory;
import org.apache.flink.runtime.state.StateInitializationContext;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.AbstractStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperatorFactory;
import org.apache.flink.streaming.api.operators.OperatorSnapshotFutures;
import org.apache.flink.streaming.api.operators.StreamOperator;
import org.apache.flink.streaming.api.operators.StreamOperatorParameters;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.jspecify.annotations.Nullable;

/** Runs one task of a PE, and is its way to Flink's streams, checkpoints and metrics. */
public final class PeOperator extends AbstractStreamOperator<byte[]> implements OneInputStreamOperator<byte[], byte[]> {
    private static final long serialVersionUID = 1;

    /** How long a full port holds up the others, when all that is busy waits for something. */
    private static final long STUCK_NANOS = 20_000_000;

    private final Job job;
    private final int pe;
    private final transient TaskThread taskThread;
    private final transient Outbox outbox;
    private transient @Nullable ListState<byte[]> state;
    private transient @Nullable JobLink link;

    /** Null in a task that had finished when the restored checkpoint was taken. */
    private transient @Nullable TaskRun run;

    private transient byte @Nullable [] saved;
    private boolean isStopping;
    private boolean hasStopped;

    /** Makes the operator for a PE of a job. */
    public static final class Factory extends AbstractStreamOperatorFactory<byte[]>
            implements OneInputStreamOperatorFactory<byte[], byte[]> {
        private static final long serialVersionUID = 1;

        private final Job job;
        private final int pe;

        public Factory(Job job, int pe) {
            this.job = job;
            this.pe = pe;
        }

        @Override
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Flink's signature.
        public <T extends StreamOperator<byte[]>> T createStreamOperator(StreamOperatorParameters<byte[]> parameters) {
            return (T) new PeOperator(parameters, job, pe);
        }

        @Override
        public Class<PeOperator> getStreamOperatorClass(ClassLoader loader) {
            return PeOperator.class;
        }
    }

    private PeOperator(StreamOperatorParameters<byte[]> parameters, Job job, int pe) {
        super(parameters);
        this.job = job;
        this.pe = pe;
        this.taskThread = new TaskThread(parameters.getMailboxExecutor(), parameters.getProcessingTimeService());
        this.outbox = new Outbox(output, taskThread);
    }

    @Override
    public void initializeState(StateInitializationContext context) throws Exception {
        state = context.getOperatorStateStore().getListState(new ListStateDescriptor<>("splc", Parcel.TYPE));
        try {
            Application application = JobPlan.application();
            RunOptions options = RunOptions.parse(job.arguments(), application.flags());
            int task = getRuntimeContext().getTaskInfo().getIndexOfThisSubtask();
            TaskLayout layout = new TaskLayout(job, application, new Submission(application, options), pe, task);
            requireParallelism();
            SavedTask restored = fitting(state.get().iterator(), layout);
            if (restored != null || !context.isRestored()) {
                link = new JobLink(getContainingTask().getEnvironment(), layout.name());
                TaskRun.Ties ties = new TaskRun.Ties(
                        link,
                        outbox,
                        taskThread,
                        operators -> TaskMetrics.register(operators, getMetricGroup()),
                        getContainingTask().getEnvironment()::failExternally);
                run = new TaskRun(
                        layout,
                        options,
                        ties,
                        restored,
                        context.getRestoredCheckpointId().orElse(0));
                run.start();
            }
        } catch (UsageException e) {
            throw JobEnding.of(Launcher.WRONG_USAGE, "error: " + e.getMessage());
        } catch (UncheckedIOException e) {
            throw JobEnding.of(Launcher.FAILURE, "error: " + e.getMessage());
        }
    }

    private void requireParallelism() throws UsageException {
        int given = getRuntimeContext().getTaskInfo().getNumberOfParallelSubtasks();
        if (given != job.parallelisms().get(pe)) {
            throw new UsageException("Flink runs " + getOperatorName() + " as " + given + " tasks, but its width is "
                    + job.parallelisms().get(pe) + "; a job cannot be rescaled, so give it enough slots");
        }
    }

    private @Nullable SavedTask fitting(Iterator<byte[]> states, TaskLayout layout) throws UsageException {
        if (!states.hasNext()) {
            return null;
        }
        String refusal = "cannot restore the job's saved state: ";
        try {
            SavedTask restored = SavedTask.read(states.next());
            Optional<String> objection = layout.objectionTo(restored.shape());
            if (objection.isPresent()) {
                throw new UsageException(refusal + objection.get());
            }
            return restored;
        } catch (SplException e) {
            throw new UsageException(refusal + e.getMessage());
        }
    }

    @Override
    public void processElement(StreamRecord<byte[]> parcel) throws InterruptedException {
        if (run != null && !run.inbox.offer(parcel.getValue(), false)) {
            TaskRun running = run;
            long since = System.nanoTime();
            await(() -> running.inbox.offer(
                    parcel.getValue(), System.nanoTime() - since > STUCK_NANOS && needsLaterInput(running)));
        }
    }

    /** All ports share one input of Flink, so what would free a full port may lie behind a parcel for it. */
    private static boolean needsLaterInput(TaskRun running) {
        return running.recovery != null
                && running.inbox.isStarving()
                && running.recovery.freezer().standstill().isStuck();
    }

    /** The PE sends watermarks of its own. */
    @Override
    public void processWatermark(org.apache.flink.streaming.api.watermark.Watermark watermark) {}

    /** The PE stays at rest until the barrier is out, so that what it sent before the save precedes that, and nothing else does. */
    @Override
    public void prepareSnapshotPreBarrier(long checkpoint) throws InterruptedException {
        saved = null;
        if (run != null && run.recovery != null && job.plan().spreadVariables().isEmpty()) {
            TaskRun running = run;
            TaskRecovery recovery = run.recovery;
            atRest(running, recovery, () -> saved = recovery.save(checkpoint, running.isSettled()));
        }
        outbox.flush();
    }

    @Override
    public OperatorSnapshotFutures snapshotState(
            long checkpoint, long timestamp, CheckpointOptions options, CheckpointStreamFactory storage)
            throws Exception {
        byte[] bytes = saved;
        saved = null;
        // After the savepoint that stops a job, nothing more may happen.
        isStopping = bytes != null
                && options.getCheckpointType() instanceof SavepointType savepoint
                && savepoint.isSynchronous();
        thaw();
        if (run != null && bytes == null) {
            return declined();
        }
        Objects.requireNonNull(state).update(bytes == null ? List.of() : List.of(bytes));
        return super.snapshotState(checkpoint, timestamp, options, storage);
    }

    /** An exception would fail the task; a failed future only fails the checkpoint. */
    private OperatorSnapshotFutures declined() {
        String reason;
        if (run != null && run.recovery == null) {
            reason = "a run on the simulated clock cannot be saved";
        } else if (!job.plan().spreadVariables().isEmpty()) {
            reason = "the tasks share variables, which cannot be saved at one point of all their streams";
        } else {
            reason = getOperatorName() + " is shutting down, or waits in the middle of a tuple";
        }
        OperatorSnapshotFutures futures = new OperatorSnapshotFutures();
        futures.setOperatorStateManagedFuture(new FutureTask<>(() -> {
            throw new SplException(reason);
        }));
        return futures;
    }

    @Override
    public void notifyCheckpointComplete(long checkpoint) throws Exception {
        super.notifyCheckpointComplete(checkpoint);
        if (run != null && run.recovery != null) {
            TaskRecovery recovery = run.recovery;
            atRest(run, recovery, () -> recovery.complete(checkpoint));
            hasStopped = isStopping;
            thaw();
        }
    }

    /** Leaves the work undone if the PE does not come to rest. */
    private void atRest(TaskRun running, TaskRecovery recovery, Runnable work) throws InterruptedException {
        Freezer freezer = recovery.freezer();
        CompletableFuture<Boolean> order = freezer.order(() -> running.attempt(work));
        var unused = order.thenRun(taskThread::wake);
        await(() -> order.isDone() || running.isIdle() || (freezer.hasEnded() && !running.ranOutOfWork()));
        if (!order.isDone()) {
            running.whileIdle(work);
        }
    }

    private void thaw() {
        if (!isStopping && run != null && run.recovery != null) {
            run.recovery.freezer().thaw();
        }
    }

    /** Flink's input ends after the job has, unless a savepoint drains the job. */
    @Override
    public void finish() throws InterruptedException {
        if (run != null && !run.isOver()) {
            run.drain();
            await(run::isOver);
        }
        outbox.flush();
        hasStopped = true;
    }

    @Override
    public void close() throws Exception {
        boolean wasInterrupted = Thread.interrupted();
        try {
            List<String> failures = run == null ? List.of() : run.leave(!hasStopped);
            if (!failures.isEmpty() && hasStopped) {
                throw JobEnding.of(Launcher.FAILURE, String.join("\n", failures));
            }
        } finally {
            if (link != null) {
                link.close();
            }
            super.close();
            if (wasInterrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The PE may need room for its output to get any further. */
    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            outbox.flush();
            taskThread.nap();
        }
    }
}
