package dev.splc.benchmarks.peer.flink;

import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.flink.api.common.functions.AggregateFunction;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.windowing.assigners.SlidingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.Collector;

/** Nexmark q1, q2, q5 and q7. */
final class BidQueries {
    private static final Duration WINDOW = Duration.ofSeconds(10);
    private static final Duration SLIDE = Duration.ofSeconds(2);
    private static final TypeInformation<Tuple2<Long, Long>> AUCTION_AND_COUNT = Types.TUPLE(Types.LONG, Types.LONG);

    private BidQueries() {}

    static DataStream<String> converted(Inputs inputs) {
        return inputs.bids()
                .map(bid -> bid.auction + "," + bid.bidder + "," + bid.price * 908 / 1000 + "," + bid.dateTime);
    }

    static DataStream<String> selected(Inputs inputs) {
        return inputs.bids().filter(bid -> bid.auction % 123 == 0).map(bid -> bid.auction + "," + bid.price);
    }

    /** Counts in slices first, so that a bid updates one window and not five. */
    static DataStream<String> hotItems(Inputs inputs) {
        return Inputs.timed(inputs.bids(), (bid, previous) -> bid.dateTime)
                .map(bid -> Tuple2.of(bid.auction, 1L), AUCTION_AND_COUNT)
                .keyBy(count -> count.f0, Types.LONG)
                .window(TumblingEventTimeWindows.of(SLIDE))
                .reduce(BidQueries::add)
                .keyBy(count -> count.f0, Types.LONG)
                .window(SlidingEventTimeWindows.of(WINDOW, SLIDE))
                .reduce(BidQueries::add)
                .windowAll(TumblingEventTimeWindows.of(SLIDE))
                .aggregate(
                        new Leaders<Tuple2<Long, Long>>(count -> count.f1),
                        BidQueries::printHot,
                        Types.LIST(AUCTION_AND_COUNT),
                        Types.STRING);
    }

    static DataStream<String> highest(Inputs inputs) {
        TypeInformation<List<Events.Bid>> bids = Types.LIST(Types.POJO(Events.Bid.class));
        return Inputs.timed(inputs.bids(), (bid, previous) -> bid.dateTime)
                .windowAll(TumblingEventTimeWindows.of(WINDOW))
                .aggregate(new Leaders<Events.Bid>(bid -> bid.price), bids, bids)
                .flatMap(
                        (winners, out) -> winners.stream()
                                .map(Events.Bid::line)
                                .distinct()
                                .forEach(out::collect),
                        Types.STRING);
    }

    private static Tuple2<Long, Long> add(Tuple2<Long, Long> left, Tuple2<Long, Long> right) {
        return Tuple2.of(left.f0, left.f1 + right.f1);
    }

    private static void printHot(TimeWindow window, Iterable<List<Tuple2<Long, Long>>> leaders, Collector<String> out) {
        for (Tuple2<Long, Long> leader : leaders.iterator().next()) {
            out.collect(window.getEnd() / 1000 + "," + leader.f0 + "," + leader.f1);
        }
    }

    private interface Score<T> extends ToLongFunction<T>, Serializable {}

    /** Keeps the elements that tie for the highest score. */
    private static final class Leaders<T> implements AggregateFunction<T, List<T>, List<T>> {
        private static final long serialVersionUID = 1;

        private final Score<T> score;

        Leaders(Score<T> score) {
            this.score = score;
        }

        @Override
        public List<T> createAccumulator() {
            return new ArrayList<>();
        }

        @Override
        public List<T> add(T element, List<T> leaders) {
            long best = leaders.isEmpty() ? Long.MIN_VALUE : score.applyAsLong(leaders.get(0));
            long own = score.applyAsLong(element);
            if (own > best) {
                leaders.clear();
            }
            if (own >= best) {
                leaders.add(element);
            }
            return leaders;
        }

        @Override
        public List<T> getResult(List<T> leaders) {
            return leaders;
        }

        @Override
        public List<T> merge(List<T> leaders, List<T> others) {
            others.forEach(element -> add(element, leaders));
            return leaders;
        }
    }
}
