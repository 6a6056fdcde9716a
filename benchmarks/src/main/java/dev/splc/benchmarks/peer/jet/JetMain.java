package dev.splc.benchmarks.peer.jet;

import com.hazelcast.config.Config;
import com.hazelcast.config.NetworkConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.jet.Traversers;
import com.hazelcast.jet.aggregate.AggregateOperations;
import com.hazelcast.jet.pipeline.BatchStage;
import com.hazelcast.jet.pipeline.Pipeline;
import com.hazelcast.jet.pipeline.Sinks;
import com.hazelcast.jet.pipeline.file.FileSources;
import com.hazelcast.spi.properties.ClusterProperty;
import dev.splc.benchmarks.peer.PartFiles;
import dev.splc.benchmarks.peer.RecentTrades;
import dev.splc.benchmarks.peer.Trade;
import java.io.IOException;
import java.nio.file.Path;

/** Arguments: the job, the data folder, the result file, and the number of worker threads. */
public final class JetMain {
    private static final String LOOPBACK = "127.0.0.1";

    private JetMain() {}

    public static void main(String[] arguments) throws IOException {
        PartFiles parts = new PartFiles(Path.of(arguments[2]));
        Pipeline pipeline = Pipeline.create();
        job(arguments[0], pipeline, arguments[1]).writeTo(Sinks.files(parts.folder.toString()));
        HazelcastInstance member = Hazelcast.newHazelcastInstance(loneMember(Integer.parseInt(arguments[3])));
        try {
            long start = System.nanoTime();
            member.getJet().newLightJob(pipeline).join();
            System.out.println(System.nanoTime() - start);
        } finally {
            member.getLifecycleService().terminate();
        }
        parts.join();
    }

    private static BatchStage<String> job(String name, Pipeline pipeline, String data) {
        return switch (name) {
            case "filter" ->
                lines(pipeline, data, "trades.csv")
                        .map(Trade::parse)
                        .filter(Trade::isBlock)
                        .map(Trade::withoutPrice);
            case "vwap" ->
                lines(pipeline.setPreserveOrder(true), data, "trades.csv")
                        .map(Trade::parse)
                        .groupingKey(trade -> trade.symbol)
                        .mapStateful(
                                RecentTrades::new,
                                (recent, symbol, trade) ->
                                        recent.addIsCheap(trade.price, trade.shares) ? trade.withoutPrice() : null);
            case "wordcount" ->
                lines(pipeline, data, "words.txt")
                        .flatMap(line -> Traversers.traverseArray(line.split(" ", -1)))
                        .groupingKey(word -> word)
                        .aggregate(AggregateOperations.counting())
                        .map(total -> total.getKey() + "," + total.getValue());
            default -> throw new IllegalArgumentException("Jet has no job " + name);
        };
    }

    private static BatchStage<String> lines(Pipeline pipeline, String folder, String file) {
        return pipeline.readFrom(FileSources.files(folder).glob(file).build());
    }

    /** A member that listens on loopback, looks for no other, and reports to nobody. */
    private static Config loneMember(int threads) {
        Config config = new Config();
        config.setProperty(ClusterProperty.PHONE_HOME_ENABLED.getName(), "false");
        config.setProperty(ClusterProperty.SOCKET_BIND_ANY.getName(), "false");
        config.setProperty(ClusterProperty.DISCOVERY_SPI_ENABLED.getName(), "false");
        config.setProperty(ClusterProperty.LOGGING_TYPE.getName(), "none");
        config.setProperty("hazelcast.local.localAddress", LOOPBACK);
        NetworkConfig network = config.getNetworkConfig();
        network.getInterfaces().addInterface(LOOPBACK).setEnabled(true);
        // Of the ways to join, only these two are on by default.
        network.getJoin().getAutoDetectionConfig().setEnabled(false);
        network.getJoin().getMulticastConfig().setEnabled(false);
        config.getMetricsConfig().setEnabled(false);
        config.getJetConfig().setEnabled(true).setCooperativeThreadCount(threads);
        return config;
    }
}
