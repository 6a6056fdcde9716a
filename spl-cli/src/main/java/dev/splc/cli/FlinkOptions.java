package dev.splc.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a run on Flink. */
final class FlinkOptions {
    @Option(
            names = "--flink-address",
            paramLabel = "HOST:PORT",
            description = "A running cluster's REST address. Default: a mini-cluster in this process.")
    @Nullable
    String address;

    @Option(names = "--flink-config", paramLabel = "key=value", description = "An option of Flink. Repeatable.")
    List<String> configuration = new ArrayList<>();

    @Option(names = "--from-savepoint", paramLabel = "PATH", description = "Start from this savepoint of Flink.")
    @Nullable
    String savepoint;

    @Option(
            names = "--brokers",
            paramLabel = "HOST:PORT|FILE",
            description = "On Flink, the Kafka of Import and Export, or a file of its client's properties.")
    @Nullable
    String brokers;

    /** As a job's jar takes them. */
    List<String> runArguments() {
        List<String> arguments = new ArrayList<>();
        if (address != null) {
            arguments.add("--flink-address=" + address);
        }
        configuration.forEach(entry -> arguments.add("--flink-config=" + entry));
        if (savepoint != null) {
            arguments.add("--from-savepoint=" + savepoint);
        }
        if (brokers != null) {
            arguments.add("--brokers=" + brokers);
        }
        return arguments;
    }
}
