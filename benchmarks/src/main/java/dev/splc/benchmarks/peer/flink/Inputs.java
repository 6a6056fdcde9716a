package dev.splc.benchmarks.peer.flink;

import dev.splc.benchmarks.peer.Fields;
import java.nio.file.Path;
import java.time.Duration;
import org.apache.flink.api.common.eventtime.SerializableTimestampAssigner;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The files of a data folder as streams. */
final class Inputs {
    private static final Duration MOST_DRIFT = Duration.ofMinutes(5);
    private static final Duration ALIGNMENT_INTERVAL = Duration.ofMillis(20);

    private final StreamExecutionEnvironment flink;
    private final Path folder;

    Inputs(StreamExecutionEnvironment flink, Path folder) {
        this.flink = flink;
        this.folder = folder;
    }

    DataStreamSource<String> lines(String name) {
        return lines(name, WatermarkStrategy.noWatermarks());
    }

    /** Lines with the event time that this column has, whose reader pauses when it is far ahead of the others. */
    DataStream<String> alignedLines(String name, int timeColumn) {
        return lines(
                name,
                WatermarkStrategy.<String>forMonotonousTimestamps()
                        .withTimestampAssigner((line, previous) ->
                                new Fields(line).skip(timeColumn).number())
                        .withWatermarkAlignment("files", MOST_DRIFT, ALIGNMENT_INTERVAL));
    }

    private DataStreamSource<String> lines(String name, WatermarkStrategy<String> watermarks) {
        FileSource<String> source = FileSource.forRecordStreamFormat(
                        new LineRanges.Format(),
                        org.apache.flink.core.fs.Path.fromLocalFile(
                                folder.resolve(name).toFile()))
                .setFileEnumerator(LineRanges::new)
                .build();
        return flink.fromSource(source, watermarks, name);
    }

    DataStream<Events.Person> people() {
        return lines("people.csv").map(Events.Person::parse);
    }

    DataStream<Events.Auction> auctions() {
        return lines("auctions.csv").map(Events.Auction::parse);
    }

    DataStream<Events.Bid> bids() {
        return lines("bids.csv").map(Events.Bid::parse);
    }

    static <T> DataStream<T> timed(DataStream<T> events, SerializableTimestampAssigner<T> millis) {
        return events.assignTimestampsAndWatermarks(
                WatermarkStrategy.<T>forMonotonousTimestamps().withTimestampAssigner(millis));
    }
}
