package dev.splc.flink.client;

import dev.splc.flink.plan.Job;
import dev.splc.runtime.host.UsageException;
import dev.splc.runtime.pe.Application;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.flink.configuration.CheckpointingOptions;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.streaming.api.environment.LocalStreamEnvironment;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.util.FileUtils;
import org.jspecify.annotations.Nullable;

/** Where a job runs, and Flink's options for that. */
final class Cluster implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    /** What a job counts on, whatever the cluster's defaults are. */
    private static final Map<String, String> REQUIRED = Map.of(
            "execution.runtime-mode", "STREAMING",
            "execution.checkpointing.mode", "EXACTLY_ONCE",
            "execution.checkpointing.unaligned.enabled", "false",
            "execution.checkpointing.max-concurrent-checkpoints", "1",
            "execution.checkpointing.checkpoints-after-tasks-finish", "true",
            "execution.state-recovery.ignore-unclaimed-state", "false",
            "pipeline.generic-types", "false",
            "pipeline.operator-chaining.enabled", "true",
            "pipeline.max-parallelism", Integer.toString(Application.MOST_CHANNELS));

    private final @Nullable InetSocketAddress address;
    private final boolean isLaunchedByFlink = isLaunchedByFlink();

    /** Those of {@code flink run}, if that is the caller, under the user's. */
    private final Configuration given = new Configuration();

    private final Configuration options;
    private @Nullable Path scratch;

    Cluster(JobFlags flags) throws UsageException {
        address = flags.address;
        if (isLaunchedByFlink) {
            if (address != null) {
                throw new UsageException(
                        "under `flink run`, name the cluster with its own -m instead of --flink-address");
            }
            given.addAll(Configuration.fromMap(StreamExecutionEnvironment.getExecutionEnvironment()
                    .getConfiguration()
                    .toMap()));
        }
        options = Configuration.fromMap(flags.configuration);
        given.addAll(options);
        for (Map.Entry<String, String> option : REQUIRED.entrySet()) {
            if (!flags.configuration
                    .getOrDefault(option.getKey(), option.getValue())
                    .equalsIgnoreCase(option.getValue())) {
                throw new UsageException("an SPL job needs " + option.getKey() + "=" + option.getValue());
            }
            options.setString(option.getKey(), option.getValue());
        }
        suggest("execution.buffer-timeout.interval", "10 ms");
    }

    static boolean isLaunchedByFlink() {
        return !(StreamExecutionEnvironment.getExecutionEnvironment() instanceof LocalStreamEnvironment);
    }

    boolean isMiniCluster() {
        return !isLaunchedByFlink && address == null;
    }

    boolean hasAddress() {
        return address != null;
    }

    Configuration options() {
        return options;
    }

    /** Whether the client stays until the job ends. */
    boolean isFollowed() {
        return !isLaunchedByFlink || given.get(DeploymentOptions.ATTACHED);
    }

    /** Whether the user or the cluster's configuration has chosen the option. */
    boolean has(String key) {
        return given.containsKey(key);
    }

    /** An interval of zero switches Flink's checkpoints off. */
    boolean hasCheckpointInterval() throws UsageException {
        try {
            return given.getOptional(CheckpointingOptions.CHECKPOINTING_INTERVAL)
                    .filter(interval -> interval.toMillis() > 0)
                    .isPresent();
        } catch (IllegalArgumentException e) {
            throw new UsageException(CheckpointingOptions.CHECKPOINTING_INTERVAL.key() + " needs a time, such as 5 s");
        }
    }

    void set(String key, String value) {
        options.setString(key, value);
    }

    void suggest(String key, String value) {
        if (!has(key)) {
            set(key, value);
        }
    }

    /** Names the cluster in messages. */
    String description() {
        if (address != null) {
            return "Flink at " + address.getHostString() + ":" + address.getPort();
        }
        return isLaunchedByFlink ? "Flink" : "Flink's mini-cluster";
    }

    /** A folder for the mini-cluster, which lasts until this is closed. */
    Path scratch() throws IOException {
        if (scratch == null) {
            scratch = Files.createTempDirectory("splc-flink-");
        }
        return scratch;
    }

    @Override
    public void close() {
        if (scratch != null) {
            FileUtils.deleteDirectoryQuietly(scratch.toFile());
        }
    }

    StreamExecutionEnvironment environment(Job job, Path jar) throws IOException {
        if (isLaunchedByFlink) {
            return StreamExecutionEnvironment.getExecutionEnvironment(options);
        }
        options.set(PipelineOptions.JARS, List.of(jar.toUri().toString()));
        set("execution.attached", "true");
        if (address == null) {
            configureMiniCluster(job);
        } else {
            set("rest.address", address.getHostString());
            set("rest.port", Integer.toString(address.getPort()));
            suggest("rest.retry.max-attempts", "5");
            suggest("rest.retry.delay", "1 s");
        }
        return new StreamExecutionEnvironment(options, Cluster.class.getClassLoader());
    }

    private void configureMiniCluster(Job job) throws IOException {
        suggest("io.tmp.dirs", scratch().toString());
        suggest("web.tmpdir", scratch().toString());
        set("execution.target", "local");
        Stream.of(
                        "rest.address",
                        "rest.bind-address",
                        "jobmanager.rpc.address",
                        "jobmanager.bind-host",
                        "taskmanager.host",
                        "taskmanager.bind-host")
                .forEach(key -> suggest(key, LOOPBACK));
        long links = 0;
        for (int pe = 0; pe < job.parallelisms().size(); pe++) {
            int tasks = job.parallelisms().get(pe);
            links += (long) tasks
                    * (8
                            + job.plan().pes().get(pe).senders().stream()
                                    .mapToInt(job.parallelisms()::get)
                                    .sum());
        }
        suggest("taskmanager.numberOfTaskSlots", Integer.toString(job.slots()));
        // Four buffers of 32 KiB for each pair of tasks that a stream joins.
        String network = 16 + links / 8 + " mb";
        suggest("taskmanager.memory.network.min", network);
        suggest("taskmanager.memory.network.max", network);
        suggest("web.submit.enable", "false");
    }
}
