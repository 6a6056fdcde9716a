package dev.splc.benchmarks.peer.flink;

import dev.splc.benchmarks.peer.Rises;
import dev.splc.benchmarks.peer.Tick;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.cep.CEP;
import org.apache.flink.cep.PatternSelectFunction;
import org.apache.flink.cep.pattern.Pattern;
import org.apache.flink.cep.pattern.conditions.SimpleCondition;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;

/** The three-step pattern on Flink CEP. Arguments: the number of events and the parallelism. */
public final class CepMain {
    private static volatile long lastMatch;

    private CepMain() {}

    public static void main(String[] arguments) throws Exception {
        long events = Long.parseLong(arguments[0]);
        StreamExecutionEnvironment flink = StreamExecutionEnvironment.createLocalEnvironment(
                Integer.parseInt(arguments[1]), FlinkMain.configuration());
        // One source keeps each key's events in order, so processing time needs no sorting.
        DataStream<Tick> ticks = flink.fromSequence(0, events - 1)
                .setParallelism(1)
                .map(id -> Rises.event(id, events))
                .setParallelism(1)
                .keyBy(tick -> tick.key, Types.LONG);
        Pattern<Tick, Tick> rise = Pattern.<Tick>begin("low")
                .where(SimpleCondition.of(tick -> tick.price < Tick.MIDDLE))
                .next("middle")
                .where(SimpleCondition.of(tick -> tick.price >= Tick.MIDDLE && tick.price < Tick.HIGH))
                .next("high")
                .where(SimpleCondition.of(tick -> tick.price >= Tick.HIGH));
        PatternSelectFunction<Tick, Boolean> note = match -> {
            Rises.add(idOf(match, "low"), idOf(match, "high"));
            lastMatch = System.nanoTime();
            return true;
        };
        CEP.pattern(ticks, rise).inProcessingTime().select(note, Types.BOOLEAN).sinkTo(new DiscardingSink<>());
        flink.execute("rise");
        Rises.report(lastMatch);
    }

    private static long idOf(Map<String, List<Tick>> match, String step) {
        return Objects.requireNonNull(match.get(step)).get(0).id;
    }
}
