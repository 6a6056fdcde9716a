package dev.splc.e2e.window;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random windows under Aggregate, against a model that computes everything from the tuples at each firing. */
class AggregateModelTest {
    private static final String DEFINITIONS = """
            type Result = int32 id, int32 n, int32 groups, int32 all, list<int32> sizes, int32 first, list<int32> ids,
                list<int32> distinct, int32 kinds, list<int32> counts, int32 sum, int32 mean, int32 low, int32 high,
                int32 lows, int32 highs, int32 lowId, int32 highId, list<int32> lowGroups, list<int32> highGroups,
                list<int32> maxima, int32 digest;
            boolean start(mutable int32 digest) { digest = 0; return true; }
            boolean mix(mutable int32 digest, int32 v) { digest += v; return true; }
            """;
    private static final String ASSIGNMENTS = """
            n = Count(), groups = CountGroups(), all = CountAll(), sizes = CountByGroup(), first = First(id),
            ids = Collect(id), distinct = CollectDistinct(v), kinds = CountDistinct(key), counts = CountByDistinct(v),
            sum = Sum(v), mean = Average(v * 100), low = Min(v), high = Max(v), lows = MinCount(v), highs = MaxCount(v),
            lowId = ArgMin(v, id), highId = ArgMax(v, id), lowGroups = CollectArgMin(v, group),
            highGroups = CollectArgMax(v, group), maxima = Max([v, x]),
            """;

    @Property(tries = 3, seed = "20260101", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomWindowsAgreeWithTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        Batch batch = new Batch(random, 150);
        for (int i = 0; i < 24; i++) {
            Model model = new Model(random.nextInt(3) == 0 ? Clause.tumbling(random) : Clause.sliding(random), random);
            String invocation = model.invocation("A" + i);
            batch.add(invocation);
            batch.expect("A" + i, "A" + i, invocation, model.expected(batch.steps));
        }
        batch.verify(DEFINITIONS);
    }

    private static final class Model extends NaiveWindow {
        private final boolean grouped;
        private final boolean custom;
        private final boolean incomplete;
        private final boolean flushesEvicted;
        private final boolean flushesAtEnd;
        private final List<String> lines = new ArrayList<>();

        Model(Clause clause, Random random) {
            super(clause);
            grouped = random.nextBoolean();
            custom = random.nextInt(5) == 0;
            incomplete = clause.slides() && random.nextBoolean();
            flushesEvicted = !clause.slides() && clause.partitioned() && random.nextBoolean();
            flushesAtEnd = !clause.slides() && random.nextBoolean();
        }

        String invocation(String name) {
            return """
                    stream<Result> %1$s = Aggregate(In) {
                      logic state: mutable int32 running = 0;
                      window In: %2$s;
                      param %3$s %4$s aggregateIncompleteWindows: %5$b; aggregateEvictedPartitions: %6$b; flushOnFinal: %7$b;
                      output %1$s: %8$s digest = %9$s;
                    }
                    """.formatted(
                            name,
                            clause,
                            grouped ? "groupBy: group;" : "",
                            clause.partitioned() ? "partitionBy: key;" : "",
                            incomplete,
                            flushesEvicted,
                            flushesAtEnd,
                            ASSIGNMENTS,
                            custom ? "Custom(start(running), mix(running, x), running)" : "Sum(x)");
        }

        List<String> expected(List<Step> steps) {
            run(steps);
            if (flushesAtEnd) {
                evictAged(steps.get(steps.size() - 1).seconds());
                parts.values().forEach(part -> fire(part.held, true));
            }
            return lines;
        }

        @Override
        void partitionEvicted(List<Step> held) {
            if (flushesEvicted) {
                fire(held, true);
            }
        }

        @Override
        void fire(List<Step> held, boolean full) {
            if (!full && !incomplete) {
                return;
            }
            Collection<List<Step>> groups =
                    divide(held, step -> grouped ? step.group() : 0).values();
            int all = clause.slides() ? all().size() : held.size();
            List<Integer> sizes = grouped ? groups.stream().map(List::size).toList() : List.of(all);
            groups.forEach(group -> lines.add(result(group, groups.size(), all, sizes)));
            lines.add("W");
        }

        private static String result(List<Step> group, int groups, int all, List<Integer> sizes) {
            TreeMap<Integer, List<Step>> byValue = new TreeMap<>(divide(group, Step::v));
            List<Step> lows = byValue.firstEntry().getValue();
            List<Step> highs = byValue.lastEntry().getValue();
            int sum = group.stream().mapToInt(Step::v).sum();
            Map<String, Object> result = new LinkedHashMap<>();
            result.put("id", group.get(group.size() - 1).id());
            result.put("n", group.size());
            result.put("groups", groups);
            result.put("all", all);
            result.put("sizes", sizes);
            result.put("first", group.get(0).id());
            result.put("ids", group.stream().map(Step::id).toList());
            result.put("distinct", divide(group, Step::v).keySet());
            result.put("kinds", divide(group, Step::key).size());
            result.put(
                    "counts",
                    divide(group, Step::v).values().stream().map(List::size).toList());
            result.put("sum", sum);
            result.put("mean", sum * 100 / group.size());
            result.put("low", byValue.firstKey());
            result.put("high", byValue.lastKey());
            result.put("lows", lows.size());
            result.put("highs", highs.size());
            result.put("lowId", lows.get(0).id());
            result.put("highId", highs.get(0).id());
            result.put("lowGroups", divide(lows, Step::group).keySet());
            result.put("highGroups", divide(highs, Step::group).keySet());
            result.put(
                    "maxima",
                    List.of(
                            byValue.lastKey(),
                            Collections.max(divide(group, Step::x).keySet())));
            result.put("digest", group.stream().mapToInt(Step::x).sum());
            return result.toString().replace(" ", "");
        }

        private static <K> Map<K, List<Step>> divide(List<Step> steps, Function<Step, K> key) {
            return steps.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
        }
    }
}
