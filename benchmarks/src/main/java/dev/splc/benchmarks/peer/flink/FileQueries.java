package dev.splc.benchmarks.peer.flink;

import dev.splc.benchmarks.peer.RecentTrades;
import dev.splc.benchmarks.peer.Trade;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.api.windowing.assigners.GlobalWindows;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.util.Collector;

/** Filter, VWAP and word count. */
final class FileQueries {
    private FileQueries() {}

    static DataStream<String> filter(Inputs inputs) {
        return inputs.lines("trades.csv")
                .map(Trade::parse)
                .filter(Trade::isBlock)
                .map(Trade::withoutPrice);
    }

    /** One reader and parser, since each symbol's trades must stay in order. */
    static DataStream<String> vwap(Inputs inputs) {
        return inputs.lines("trades.csv")
                .setParallelism(1)
                .map(Trade::parse)
                .setParallelism(1)
                .keyBy(trade -> trade.symbol)
                .process(new CheapTrades());
    }

    static DataStream<String> wordCount(Inputs inputs) {
        return inputs.lines("words.txt")
                .transform(
                        "local totals", Types.<Tuple2<String, Long>>TUPLE(Types.STRING, Types.LONG), new LocalTotals())
                .keyBy(total -> total.f0, Types.STRING)
                .window(GlobalWindows.createWithEndOfStreamTrigger())
                .sum(1)
                .map(total -> total.f0 + "," + total.f1);
    }

    private static final class CheapTrades extends KeyedProcessFunction<String, Trade, String> {
        private static final long serialVersionUID = 1;

        @SuppressWarnings("NullAway.Init") // Set in open.
        private transient ValueState<RecentTrades> windows;

        @Override
        public void open(OpenContext context) {
            windows = getRuntimeContext().getState(new ValueStateDescriptor<>("recent", RecentTrades.class));
        }

        @Override
        public void processElement(Trade trade, Context context, Collector<String> out) throws IOException {
            RecentTrades recent = windows.value();
            if (recent == null) {
                // State on the heap is held by reference, so later changes need no update.
                recent = new RecentTrades();
                windows.update(recent);
            }
            if (recent.addIsCheap(trade.price, trade.shares)) {
                out.collect(trade.withoutPrice());
            }
        }
    }

    /** Counts a reader's words, so that each crosses the shuffle only once. */
    private static final class LocalTotals extends AbstractStreamOperator<Tuple2<String, Long>>
            implements OneInputStreamOperator<String, Tuple2<String, Long>> {
        private static final long serialVersionUID = 1;

        private final Map<String, long[]> totals = new HashMap<>();

        @Override
        public void processElement(StreamRecord<String> line) {
            for (String word : line.getValue().split(" ", -1)) {
                totals.computeIfAbsent(word, unseen -> new long[1])[0]++;
            }
        }

        /** The last watermark closes the window downstream, so the totals go first. */
        @Override
        public void processWatermark(Watermark watermark) throws Exception {
            totals.forEach((word, total) -> output.collect(new StreamRecord<>(Tuple2.of(word, total[0]))));
            totals.clear();
            super.processWatermark(watermark);
        }
    }
}
