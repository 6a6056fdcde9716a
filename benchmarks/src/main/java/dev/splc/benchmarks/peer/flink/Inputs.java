package dev.splc.benchmarks.peer.flink;

import java.nio.file.Path;
import org.apache.flink.api.common.eventtime.SerializableTimestampAssigner;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

/** The files of a data folder as streams. */
final class Inputs {
    private final StreamExecutionEnvironment flink;
    private final Path folder;

    Inputs(StreamExecutionEnvironment flink, Path folder) {
        this.flink = flink;
        this.folder = folder;
    }

    DataStreamSource<String> lines(String name) {
        FileSource<String> source = FileSource.forRecordStreamFormat(
                        new LineRanges.Format(),
                        org.apache.flink.core.fs.Path.fromLocalFile(
                                folder.resolve(name).toFile()))
                .setFileEnumerator(LineRanges::new)
                .build();
        return flink.fromSource(source, WatermarkStrategy.noWatermarks(), name);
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
