package dev.splc.flink.control;

import dev.splc.flink.plan.Job;
import dev.splc.runtime.SplException;
import dev.splc.runtime.host.Launcher;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Follows the tasks through one attempt of the job after another, and decides how it ends. */
final class JobProgress {
    private final Job job;
    private final Consumer<String> report;
    private final Consumer<RuntimeException> failJob;
    private final Waiters watchers = new Waiters();
    private final Map<String, Stage> stages = new HashMap<>();
    private final Map<String, Long> progressAtReset = new HashMap<>();

    /** By their first line, since all the channels of an operator tend to fail alike. */
    private final Map<String, String> failures = new LinkedHashMap<>();

    private int attempt;
    private int resets;
    private boolean isInterrupted;
    private boolean isDecided;
    private JobView view = JobView.INITIAL;

    JobProgress(Job job, Consumer<String> report, Consumer<RuntimeException> failJob) {
        this.job = job;
        this.report = report;
        this.failJob = failJob;
    }

    synchronized CompletableFuture<JobView> watch(Request.Watch watch) {
        return isCurrent(watch.attempt()) && !view.equals(watch.known())
                ? CompletableFuture.completedFuture(view)
                : watchers.await(() -> viewFor(watch));
    }

    private synchronized JobView viewFor(Request.Watch watch) {
        return watch.attempt() == attempt ? view : watch.known();
    }

    synchronized void note(Request.Report task) {
        if (isCurrent(task.attempt())) {
            stages.merge(task.task(), task.stage(), JobProgress::later);
            task.failures()
                    .forEach(text ->
                            failures.putIfAbsent(text.lines().findFirst().orElse(""), text));
            update(task.stop());
        }
    }

    synchronized void interrupt() {
        isInterrupted = true;
        update(Stop.INTERRUPTED);
    }

    synchronized void reset(Request.Reset reset) {
        if (!isCurrent(reset.attempt()) || isDecided) {
            return;
        }
        isDecided = true;
        String region = "consistent region " + reset.region();
        if (!Objects.equals(progressAtReset.put(reset.task(), reset.progress()), reset.progress())) {
            resets = 0;
        }
        String text = String.join("\n", reset.failures());
        if (resets == job.limits().resetAttempts()) {
            failJob.accept(JobEnding.of(
                    Launcher.FAILURE,
                    (text.isEmpty() ? "error: " + reset.operator() + " asked for a reset" : text) + "\nerror: " + region
                            + " was restarted " + resets + (resets == 1 ? " time" : " times")
                            + " without getting further"));
        } else {
            resets++;
            reset.failures().forEach(report);
            failJob.accept(new SplException(reset.operator() + " resets " + region + "\n" + text));
        }
    }

    private boolean isCurrent(int requested) {
        if (requested > attempt) {
            attempt = requested;
            stages.clear();
            failures.clear();
            isDecided = false;
            view = new JobView(Stage.DEPLOYED, isInterrupted ? Stop.INTERRUPTED : Stop.NONE, false, resets);
            report.accept("warning: Flink restarts the job from its latest checkpoint");
        }
        return requested == attempt;
    }

    private void update(Stop asked) {
        // Once all are idle they act on the reason, and must agree on it.
        Stop stop = view.hasReached(Stage.IDLE) ? view.stop() : later(view.stop(), asked);
        Stage stage = stages.size() < job.taskCount() ? Stage.DEPLOYED : Collections.min(stages.values());
        JobView before = view;
        view = new JobView(stage, stop, view.mayFinish(), view.resets());
        if (!isDecided && (stage == Stage.CLOSED || view.awaitsCheckpoint(job.checkpoints() != null))) {
            isDecided = true;
            decide();
        }
        if (!view.equals(before)) {
            watchers.wakeAll();
        }
    }

    private void decide() {
        if (!failures.isEmpty()) {
            failJob.accept(JobEnding.of(Launcher.FAILURE, String.join("\n", failures.values())));
        } else if (view.stop() == Stop.INTERRUPTED && job.checkpoints() != null) {
            // Flink deletes the checkpoints of a job that finishes.
            failJob.accept(JobEnding.of(Launcher.SUCCESS, "the job was stopped, and keeps its checkpoints"));
        } else {
            view = new JobView(view.stage(), view.stop(), true, view.resets());
        }
    }

    private static <T extends Comparable<T>> T later(T one, T other) {
        return one.compareTo(other) >= 0 ? one : other;
    }
}
