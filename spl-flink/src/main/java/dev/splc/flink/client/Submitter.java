package dev.splc.flink.client;

import dev.splc.flink.control.JobEnding;
import dev.splc.flink.plan.Job;
import dev.splc.flink.plan.JobPlan;
import dev.splc.runtime.host.Environment;
import dev.splc.runtime.host.Launcher;
import dev.splc.runtime.host.RunOptions;
import dev.splc.runtime.host.Submission;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.graph.StreamGraph;

/** Checks a command line, submits the job, and tells the user how it ended. */
final class Submitter {
    private final Environment environment;
    private final PrintStream err;
    private final Application application = JobPlan.application();

    Submitter(Environment environment) {
        this.environment = environment;
        this.err = new PrintStream(environment.err(), true, StandardCharsets.UTF_8);
    }

    int run(List<String> arguments) {
        try (Interruption interruption = new Interruption(environment.ownsProcess())) {
            return interruption.endWith(submit(new JobFlags(arguments), interruption));
        } catch (UsageException e) {
            err.println("error: " + e.getMessage());
            return Launcher.WRONG_USAGE;
        } catch (IOException e) {
            err.println("error: cannot use a folder for checkpoints (" + e + ")");
            return Launcher.FAILURE;
        }
    }

    private int submit(JobFlags flags, Interruption interruption) throws UsageException, IOException {
        RunOptions options = RunOptions.parse(flags.rest, application.flags());
        if (options.asksForHelp()) {
            int status = Launcher.run(application, flags.rest, environment);
            new PrintStream(environment.out(), true, StandardCharsets.UTF_8).print(JobFlags.HELP);
            return status;
        }
        Cluster cluster = new Cluster(flags);
        refuseWhatNeedsOneProcess(options, cluster);
        Submission submission = new Submission(application, options);
        submission.warnings().forEach(err::println);
        // One activity runs at a time on the simulated clock, so all must be in one task.
        JobPlan plan = options.isSimulated() || JobPlan.ofThisJar().pes().isEmpty()
                ? JobPlan.ofThisJar().inOnePiece()
                : JobPlan.ofThisJar();
        String id = UUID.randomUUID().toString();
        try (cluster;
                Checkpointing checkpointing =
                        new Checkpointing(cluster, plan, submission, environment.workingDirectory())) {
            Job.Checkpoints checkpoints = checkpointing.configure(
                    application,
                    options,
                    flags.savepoint,
                    dataDirectory(options).resolve(".splc-appends-" + id));
            String cannotReplay = Stream.of(
                            application.recoveryFacts().cannotReplay().split(", ", -1))
                    .filter(source -> !plan.imports().contains(source))
                    .collect(Collectors.joining(", "));
            if (checkpoints != null && !cannotReplay.isEmpty()) {
                err.println("warning: what " + cannotReplay
                        + " received after the latest checkpoint cannot be replayed, and is lost if the job restarts");
            }
            Job job = new Job(
                    id,
                    plan,
                    plan.pes().stream()
                            .map(pe -> submission.channelsOf(pe.region()).size())
                            .toList(),
                    List.copyOf(flags.rest),
                    folders(),
                    cluster.isFollowed(),
                    cluster.isMiniCluster() || options.namesInstance(),
                    flags.brokersFor(plan, environment.workingDirectory()),
                    checkpoints);
            return execute(job, cluster, checkpointing, interruption, options.isVerbose());
        }
    }

    private int execute(
            Job job, Cluster cluster, Checkpointing checkpointing, Interruption interruption, boolean verbose) {
        try {
            StreamExecutionEnvironment flink = cluster.environment(job, jar());
            JobGraph.build(flink, job);
            if (!job.isFollowed()) {
                flink.executeAsync(application.name());
                return Launcher.SUCCESS;
            }
            boolean isDelivered = follow(flink, job, cluster, interruption);
            checkpointing.noteFinished();
            if (!isDelivered) {
                err.println("error: cannot write to standard output");
            }
            return isDelivered ? Launcher.SUCCESS : Launcher.FAILURE;
        } catch (Exception e) {
            JobEnding.Verdict verdict =
                    JobEnding.find(e).orElseGet(() -> FlinkFailures.explain(e, cluster.description(), verbose));
            if (verdict.status() != Launcher.SUCCESS) {
                err.println(verdict.text());
            }
            return verdict.status();
        }
    }

    private boolean follow(StreamExecutionEnvironment flink, Job job, Cluster cluster, Interruption interruption)
            throws Exception {
        if (!cluster.hasAddress()) {
            JobClient client = flink.executeAsync(application.name());
            return new Follower((CoordinationRequestGateway) client, environment, interruption)
                    .follow(client.getJobExecutionResult());
        }
        StreamGraph graph = flink.getStreamGraph();
        graph.setJobName(application.name());
        try (RemoteJob remote = new RemoteJob(cluster.options(), graph)) {
            int slots = remote.totalSlots().join();
            if (slots < job.slots()) {
                err.println("warning: the job waits for " + job.slots() + " slots, and " + cluster.description()
                        + " has " + slots);
            }
            remote.submit();
            return new Follower(remote, environment, interruption).follow(remote.result());
        }
    }

    private static void refuseWhatNeedsOneProcess(RunOptions options, Cluster cluster) throws UsageException {
        if (options.isMonitored()) {
            throw new UsageException(
                    "--progress, --stats and --console watch one process; on Flink, the operators' counts are among its metrics");
        } else if ("-".equals(options.eventsFile()) && !cluster.isMiniCluster()) {
            throw new UsageException("a cluster cannot read this standard input; give --events a file");
        }
    }

    private Path dataDirectory(RunOptions options) throws UsageException {
        String given = options.dataDirectory() != null ? options.dataDirectory() : application.dataDirectory();
        try {
            return (given == null
                            ? environment.defaultDataDirectory()
                            : environment.workingDirectory().resolve(given))
                    .toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new UsageException("\"" + given + "\" cannot be the data directory: " + e.getReason());
        }
    }

    private Job.Folders folders() {
        Path own = environment.applicationDirectory() != null
                ? environment.applicationDirectory()
                : jar().resolveSibling("");
        return new Job.Folders(
                environment.workingDirectory().toAbsolutePath().toString(),
                own.toAbsolutePath().toString(),
                environment.defaultDataDirectory().toAbsolutePath().toString());
    }

    private static Path jar() {
        try {
            return Path.of(Submitter.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("the job's jar has no path", e);
        }
    }
}
