package dev.splc.benchmarks.peer.flink;

import dev.splc.benchmarks.peer.PartFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.flink.configuration.ConfigOption;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.PipelineOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** Arguments: the job, the data folder, the result file and the parallelism. */
public final class FlinkMain {
    private FlinkMain() {}

    public static void main(String[] arguments) throws Exception {
        StreamExecutionEnvironment flink =
                StreamExecutionEnvironment.createLocalEnvironment(Integer.parseInt(arguments[3]), configuration());
        Inputs inputs = new Inputs(flink, Path.of(arguments[1]));
        DataStream<String> lines =
                switch (arguments[0]) {
                    case "filter" -> FileQueries.filter(inputs);
                    case "vwap" -> FileQueries.vwap(inputs);
                    case "wordcount" -> FileQueries.wordCount(inputs);
                    case "q1" -> BidQueries.converted(inputs);
                    case "q2" -> BidQueries.selected(inputs);
                    case "q3" -> SellerQueries.localItems(inputs);
                    case "q5" -> BidQueries.hotItems(inputs);
                    case "q7" -> BidQueries.highest(inputs);
                    case "q8" -> SellerQueries.newUsers(inputs);
                    default -> throw new IllegalArgumentException("Flink has no job " + arguments[0]);
                };
        PartFiles parts = new PartFiles(Path.of(arguments[2]));
        lines.sinkTo(new LineSink(parts.folder.toString()));
        flink.execute(arguments[0]);
        System.out.println(Stopwatch.nanos());
        parts.join();
    }

    static Configuration configuration() {
        Configuration configuration = new Configuration();
        for (ConfigOption<String> address : List.of(
                JobManagerOptions.ADDRESS,
                JobManagerOptions.BIND_HOST,
                TaskManagerOptions.HOST,
                TaskManagerOptions.BIND_HOST,
                RestOptions.ADDRESS,
                RestOptions.BIND_ADDRESS)) {
            configuration.set(address, "127.0.0.1");
        }
        configuration.set(PipelineOptions.OBJECT_REUSE, true);
        // A file passes through many windows in the default 200 ms, and they would all stay open.
        configuration.set(PipelineOptions.AUTO_WATERMARK_INTERVAL, Duration.ofMillis(20));
        // The file source cannot pause a single split, and need not, since each reader has only one.
        configuration.set(PipelineOptions.ALLOW_UNALIGNED_SOURCE_SPLITS, true);
        // A type that would need the slow Kryo serializer is an error.
        configuration.set(PipelineOptions.GENERIC_TYPES, false);
        return configuration;
    }
}
