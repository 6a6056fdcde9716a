package dev.splc.flink.client;

import dev.splc.flink.plan.Job;
import dev.splc.flink.plan.JobPlan;
import dev.splc.flink.plan.RecoveryLimits;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.Submission;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Application;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns what the program and the command line say about checkpoints into Flink's options. */
final class Checkpointing implements Closeable {
    private static final double DEFAULT_PERIOD_SECONDS = 5;
    private static final long SHORTEST_PERIOD_MILLIS = 10;
    private static final String INTERVAL = "execution.checkpointing.interval";
    private static final String FOLDER = "execution.checkpointing.dir";
    private static final String RESTORE = "execution.state-recovery.path";
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

    private final Cluster cluster;
    private final JobPlan plan;
    private final Submission submission;
    private final Path workingDirectory;
    private @Nullable CheckpointDirectory directory;

    Checkpointing(Cluster cluster, JobPlan plan, Submission submission, Path workingDirectory) {
        this.cluster = cluster;
        this.plan = plan;
        this.submission = submission;
        this.workingDirectory = workingDirectory;
    }

    /** Null if the job takes no checkpoints. {@code spareFolder} serves for what must be kept where no folder is given. */
    Job.@Nullable Checkpoints configure(
            Application application, RunOptions options, @Nullable String savepoint, Path spareFolder)
            throws UsageException, IOException {
        String folder = options.checkpointFolder();
        boolean isOn = folder != null || application.declaresRecovery() || cluster.hasCheckpointInterval();
        if (isOn || savepoint != null || cluster.has(RESTORE)) {
            refuseWhatCannotBeSaved(options);
        }
        if (folder != null) {
            useFolder(folder, savepoint != null || cluster.has(RESTORE));
        } else if (isOn && cluster.isMiniCluster() && !cluster.has(FOLDER)) {
            // In the JobManager's memory a task's state may have only 5 MiB.
            cluster.set(FOLDER, cluster.scratch().resolve("checkpoints").toUri().toString());
        }
        if (savepoint != null) {
            cluster.set(
                    RESTORE,
                    SCHEME.matcher(savepoint).matches()
                            ? savepoint
                            : local(savepoint).toUri().toString());
        }
        if (!isOn) {
            cluster.set("restart-strategy.type", "none");
            return null;
        }
        RecoveryLimits limits = new RecoveryLimits(
                least(JobPlan.Timing.Kind.DRAIN_TIMEOUT).orElse(RecoveryLimits.DEFAULT.drainTimeout()),
                least(JobPlan.Timing.Kind.RESET_TIMEOUT).orElse(RecoveryLimits.DEFAULT.resetTimeout()),
                (int) least(JobPlan.Timing.Kind.RESET_ATTEMPTS).orElse(RecoveryLimits.DEFAULT.resetAttempts()));
        schedule();
        return new Job.Checkpoints(limits, (directory == null ? spareFolder : directory.appendFolder()).toString());
    }

    private void refuseWhatCannotBeSaved(RunOptions options) throws UsageException {
        if (options.isSimulated()) {
            throw new UsageException(
                    "--clock simulated cannot be combined with checkpoints on Flink, which takes them in real time");
        } else if (!plan.spreadVariables().isEmpty()) {
            throw new UsageException("Flink's checkpoints cannot hold the shared variable "
                    + plan.spreadVariables().get(0)
                    + ", as each task is saved at another time; compile with --fusion all to run as one task");
        }
    }

    private void useFolder(String folder, boolean startsElsewhere) throws UsageException, IOException {
        if (folder.isEmpty()) {
            throw new UsageException("--checkpoint-dir needs the name of a folder");
        } else if (SCHEME.matcher(folder).matches()) {
            throw new UsageException(
                    "--checkpoint-dir takes a folder; give a URL with --flink-config " + FOLDER + "=URL");
        }
        directory = new CheckpointDirectory(local(folder));
        cluster.set(FOLDER, local(folder).toUri().toString());
        cluster.set("execution.checkpointing.externalized-checkpoint-retention", "RETAIN_ON_CANCELLATION");
        Optional<Path> latest = directory.latest();
        if (latest.isPresent() && startsElsewhere) {
            throw new UsageException(local(folder)
                    + " holds a checkpoint to resume from; to start from a savepoint, give another folder");
        }
        latest.ifPresent(checkpoint -> cluster.set(RESTORE, checkpoint.toUri().toString()));
    }

    private void schedule() throws UsageException {
        OptionalDouble period = least(JobPlan.Timing.Kind.PERIOD);
        if (period.isPresent() || !cluster.hasCheckpointInterval()) {
            long millis = Clock.nanos(period.orElse(DEFAULT_PERIOD_SECONDS)) / 1_000_000;
            cluster.set(
                    INTERVAL, Math.max(SHORTEST_PERIOD_MILLIS, Math.min(millis, TimeUnit.DAYS.toMillis(365))) + " ms");
            // The period counts from the end of a checkpoint, but the last one of a job need not wait that long.
            cluster.suggest("execution.checkpointing.min-pause", Math.min(millis, 100) + " ms");
        }
        // A task declines a checkpoint while it shuts down, or waits in the middle of a tuple.
        cluster.suggest("execution.checkpointing.tolerable-failed-checkpoints", Integer.toString(Integer.MAX_VALUE));
        if (cluster.isMiniCluster()) {
            cluster.suggest("restart-strategy.type", "fixed-delay");
            cluster.suggest("restart-strategy.fixed-delay.attempts", Integer.toString(Integer.MAX_VALUE));
            cluster.suggest("restart-strategy.fixed-delay.delay", "50 ms");
        }
    }

    private OptionalDouble least(JobPlan.Timing.Kind kind) throws UsageException {
        OptionalDouble least = OptionalDouble.empty();
        for (JobPlan.Timing timing : plan.timings()) {
            if (timing.kind() == kind) {
                double value = timing.submissionName() == null ? timing.constant() : submitted(timing.submissionName());
                least = OptionalDouble.of(Math.min(value, least.orElse(value)));
            }
        }
        return least;
    }

    private double submitted(String name) throws UsageException {
        String text = submission.value(name).get(0);
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new UsageException(
                    name + " is a period or limit of checkpoints and must be a number, not \"" + text + "\"");
        }
    }

    private Path local(String name) throws UsageException {
        try {
            return workingDirectory.resolve(name).toAbsolutePath().normalize();
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + name + "\" cannot be a path: " + e.getReason());
        }
    }

    /** The job has done its work, so the next run is to start afresh. */
    void noteFinished() throws IOException {
        if (directory != null) {
            directory.clear();
        }
    }

    @Override
    public void close() throws IOException {
        if (directory != null) {
            directory.close();
        }
    }
}
