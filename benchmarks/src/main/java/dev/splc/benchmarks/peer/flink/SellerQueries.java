package dev.splc.benchmarks.peer.flink;

import java.time.Duration;
import java.util.Set;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ListState;
import org.apache.flink.api.common.state.ListStateDescriptor;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.java.tuple.Tuple2;
import org.apache.flink.api.java.tuple.Tuple3;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.functions.co.KeyedCoProcessFunction;
import org.apache.flink.streaming.api.windowing.assigners.TumblingEventTimeWindows;
import org.apache.flink.streaming.api.windowing.windows.TimeWindow;
import org.apache.flink.util.Collector;

/** Nexmark q3 and q8. Only the fields that they need cross the shuffle. */
final class SellerQueries {
    private static final Set<String> LOCAL_STATES = Set.of("OR", "ID", "CA");
    private static final TypeInformation<Tuple2<Long, String>> PERSON_AND_TEXT = Types.TUPLE(Types.LONG, Types.STRING);
    private static final TypeInformation<Tuple2<Long, Long>> SELLER_AND_AUCTION = Types.TUPLE(Types.LONG, Types.LONG);
    private static final TypeInformation<Tuple3<Long, String, Boolean>> PERSON_NAME_SELLS =
            Types.TUPLE(Types.LONG, Types.STRING, Types.BOOLEAN);

    private SellerQueries() {}

    static DataStream<String> localItems(Inputs inputs) {
        DataStream<Tuple2<Long, String>> locals = inputs.people()
                .filter(person -> LOCAL_STATES.contains(person.state))
                .map(
                        person -> Tuple2.of(person.id, person.name + "," + person.city + "," + person.state),
                        PERSON_AND_TEXT);
        DataStream<Tuple2<Long, Long>> offers = inputs.auctions()
                .filter(auction -> auction.category == 10)
                .map(auction -> Tuple2.of(auction.seller, auction.id), SELLER_AND_AUCTION);
        return locals.connect(offers)
                .keyBy(local -> local.f0, offer -> offer.f0, Types.LONG)
                .process(new SellerJoin());
    }

    static DataStream<String> newUsers(Inputs inputs) {
        DataStream<Tuple3<Long, String, Boolean>> registrations = inputs.alignedLines("people.csv", 5)
                .map(Events.Person::parse)
                .map(person -> Tuple3.of(person.id, person.name, false), PERSON_NAME_SELLS);
        DataStream<Tuple3<Long, String, Boolean>> openings = inputs.alignedLines("auctions.csv", 4)
                .map(Events.Auction::parse)
                .map(auction -> Tuple3.of(auction.seller, "", true), PERSON_NAME_SELLS);
        return registrations
                .union(openings)
                .keyBy(action -> action.f0, Types.LONG)
                .window(TumblingEventTimeWindows.of(Duration.ofSeconds(10)))
                .reduce(
                        (left, right) ->
                                Tuple3.of(left.f0, left.f1.isEmpty() ? right.f1 : left.f1, left.f2 || right.f2),
                        SellerQueries::printIfNewSeller,
                        Types.STRING);
    }

    private static void printIfNewSeller(
            Long person, TimeWindow window, Iterable<Tuple3<Long, String, Boolean>> reduced, Collector<String> out) {
        Tuple3<Long, String, Boolean> activity = reduced.iterator().next();
        if (activity.f2 && !activity.f1.isEmpty()) {
            out.collect(person + "," + activity.f1 + "," + window.getStart() / 1000);
        }
    }

    /** A person comes only once, so an auction is kept only until its seller has come. */
    private static final class SellerJoin
            extends KeyedCoProcessFunction<Long, Tuple2<Long, String>, Tuple2<Long, Long>, String> {
        private static final long serialVersionUID = 1;

        @SuppressWarnings("NullAway.Init") // Set in open.
        private transient ValueState<String> seller;

        @SuppressWarnings("NullAway.Init") // Set in open.
        private transient ListState<Long> waiting;

        @Override
        public void open(OpenContext context) {
            seller = getRuntimeContext().getState(new ValueStateDescriptor<>("seller", Types.STRING));
            waiting = getRuntimeContext().getListState(new ListStateDescriptor<>("waiting", Types.LONG));
        }

        @Override
        public void processElement1(Tuple2<Long, String> local, Context context, Collector<String> out)
                throws Exception {
            seller.update(local.f1);
            for (Long auction : waiting.get()) {
                out.collect(local.f1 + "," + auction);
            }
            waiting.clear();
        }

        @Override
        public void processElement2(Tuple2<Long, Long> offer, Context context, Collector<String> out) throws Exception {
            String known = seller.value();
            if (known == null) {
                waiting.add(offer.f1);
            } else {
                out.collect(known + "," + offer.f1);
            }
        }
    }
}
