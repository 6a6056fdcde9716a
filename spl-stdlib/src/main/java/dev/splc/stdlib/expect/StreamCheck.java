package dev.splc.stdlib.expect;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.diff.Diff;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One Expect operator at run time: it is told what to expect, started, and then shown the stream. */
public final class StreamCheck {
    /** How much too long a stream may grow before it fails, as it might never end. */
    private static final int MAX_SURPLUS = 20;

    private final OperatorContext context;
    private final TupleType<?> type;
    private final String stream;
    private final boolean ordered;
    private final boolean mustEnd;
    private final List<Tuple> tuples = new ArrayList<>();
    private final List<Item> expected = new ArrayList<>();
    private final List<Item> actual = new ArrayList<>();
    private @Nullable List<Integer> windowMarkers;
    private @Nullable List<Double> times;
    private double tolerance;
    private long startedAt;
    private boolean isPending;

    public StreamCheck(OperatorContext context, TupleType<?> type, String stream, boolean ordered, boolean mustEnd) {
        this.context = context;
        this.type = type;
        this.stream = stream;
        this.ordered = ordered;
        this.mustEnd = mustEnd;
    }

    public void expect(Tuple tuple) {
        tuples.add(tuple);
    }

    public void windowMarkers(SplList<Integer> tuplesBefore) {
        windowMarkers = tuplesBefore.toJavaList();
    }

    public void times(SplList<Double> seconds) {
        times = seconds.toJavaList();
    }

    public void tolerance(double allowed) {
        if (!(allowed >= 0)) {
            throw new SplException("`tolerance` must be 0 or more, not " + allowed);
        }
        tolerance = allowed;
    }

    public void start() {
        if (times != null && (times.size() != tuples.size() || !times.stream().allMatch(time -> time >= 0))) {
            throw new SplException(
                    "`times` needs one time, 0 or more, for each of the " + tuples.size() + " tuples, not " + times);
        }
        int next = 0;
        for (int before : Objects.requireNonNullElse(windowMarkers, List.<Integer>of())) {
            if (before < next || before > tuples.size()) {
                throw new SplException("`windowMarkers` must count upwards from 0 to at most " + tuples.size()
                        + ", the number of tuples, but is " + windowMarkers);
            }
            expectTuples(next, before);
            expected.add(Item.WINDOW_MARKER);
            next = before;
        }
        expectTuples(next, tuples.size());
        if (mustEnd) {
            expected.add(Item.FINAL_MARKER);
        }
        startedAt = context.clock().nanoTime();
        isPending = true;
    }

    private void expectTuples(int from, int to) {
        for (int i = from; i < to; i++) {
            expected.add(
                    new Item(Item.Kind.TUPLE, tuples.get(i), times == null ? Item.UNTIMED : Clock.nanos(times.get(i))));
        }
    }

    public void onTuple(Tuple tuple) {
        long nanos = times == null ? Item.UNTIMED : context.clock().nanoTime() - startedAt;
        receive(new Item(Item.Kind.TUPLE, tuple.shallowCopy(), nanos));
    }

    public void onWindowMarker() {
        if (windowMarkers != null) {
            receive(Item.WINDOW_MARKER);
        }
    }

    public void onFinalMarker() {
        if (mustEnd) {
            receive(Item.FINAL_MARKER);
        }
        compareOnce();
    }

    private void receive(Item item) {
        actual.add(item);
        if (actual.size() > expected.size() + MAX_SURPLUS) {
            compareOnce();
        }
    }

    public void compareOnce() {
        if (!isPending) {
            return;
        }
        isPending = false;
        Optional<String> diff = new Diff<Item>((one, other) -> one.matches(other, tolerance), Item::text)
                .between(expected, ordered ? actual : inExpectedOrder());
        if (diff.isPresent()) {
            throw new SplException("the stream " + stream + " differs (- expected, + actual):\n" + diff.get());
        }
    }

    /** The actual items, with the tuples between each two markers moved to where they are expected. */
    private List<Item> inExpectedOrder() {
        List<Item> arranged = new ArrayList<>();
        Deque<Item> wanted = new ArrayDeque<>(expected);
        List<Item> unplaced = new ArrayList<>();
        for (Item item : actual) {
            if (item.kind() == Item.Kind.TUPLE) {
                unplaced.add(item);
            } else {
                place(unplaced, wanted, arranged);
                arranged.add(item);
            }
        }
        place(unplaced, wanted, arranged);
        return arranged;
    }

    private void place(List<Item> unplaced, Deque<Item> wanted, List<Item> arranged) {
        for (Item next = wanted.poll(); next != null && next.kind() == Item.Kind.TUPLE; next = wanted.poll()) {
            for (int i = 0; i < unplaced.size(); i++) {
                if (next.matches(unplaced.get(i), tolerance)) {
                    arranged.add(unplaced.remove(i));
                    break;
                }
            }
        }
        arranged.addAll(unplaced);
        unplaced.clear();
    }

    public void save(BinaryWriter out) {
        LongType.INT64.encode(out, context.clock().nanoTime() - startedAt);
        BooleanType.INSTANCE.encode(out, isPending);
        IntType.INT32.encode(out, actual.size());
        for (Item item : actual) {
            BooleanType.INSTANCE.encode(out, item.kind() == Item.Kind.TUPLE);
            if (item.tuple() != null) {
                item.tuple().encode(out);
                LongType.INT64.encode(out, item.nanos());
            } else {
                BooleanType.INSTANCE.encode(out, item.kind() == Item.Kind.FINAL_MARKER);
            }
        }
    }

    public void restore(BinaryReader in) {
        startedAt = context.clock().nanoTime() - LongType.INT64.decode(in);
        isPending = BooleanType.INSTANCE.decode(in);
        for (int left = IntType.INT32.decode(in); left > 0; left--) {
            if (BooleanType.INSTANCE.decode(in)) {
                actual.add(new Item(Item.Kind.TUPLE, type.decode(in), LongType.INT64.decode(in)));
            } else {
                actual.add(BooleanType.INSTANCE.decode(in) ? Item.FINAL_MARKER : Item.WINDOW_MARKER);
            }
        }
    }
}
