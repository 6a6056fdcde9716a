package dev.splc.e2e.window;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random joins, against a model of nested loops. */
class JoinModelTest {
    private record Condition(String parameters, BiPredicate<Step, Step> test) {}

    private static final List<Condition> CONDITIONS = List.of(
            new Condition("match: L.v < R.v;", (l, r) -> l.v() < r.v()),
            new Condition("equalityLHS: L.group; equalityRHS: R.group;", (l, r) -> l.group() == r.group()),
            new Condition(
                    "match: L.v <= R.v && R.key == L.key;",
                    (l, r) -> l.v() <= r.v() && l.key().equals(r.key())),
            new Condition(
                    "equalityLHS: L.key; equalityRHS: R.key; match: L.group == R.group;",
                    (l, r) -> l.key().equals(r.key()) && l.group() == r.group()),
            new Condition(
                    "match: L.group == R.group || L.v == R.v;", (l, r) -> l.group() == r.group() || l.v() == r.v()),
            new Condition(
                    "match: L.v != 0 && R.v != 0 && 3 / L.v == 3 / R.v;",
                    (l, r) -> l.v() != 0 && r.v() != 0 && 3 / l.v() == 3 / r.v()));
    private static final List<String> ALGORITHMS = List.of("inner", "leftOuter", "rightOuter", "outer");

    @Property(tries = 3, seed = "20260103", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomJoinsAgreeWithTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        Batch batch = new Batch(random, 150);
        // Lifetimes are whole seconds, so tuples at even and odd steps never expire at the same instant.
        batch.add("(stream<In> L; stream<In> R) = Filter(In) { param filter: id % 2 == 0; }");
        for (int i = 0; i < 24; i++) {
            new Model(random).addTo(batch, "J" + i);
        }
        batch.verify("");
    }

    private static final class Model {
        private final Condition condition;
        private final String algorithm;
        private final boolean extraPorts;
        private final Side left;
        private final Side right;
        private final Set<Step> matched = new HashSet<>();
        private final List<String> pairs = new ArrayList<>();

        private final class Side extends NaiveWindow {
            final boolean outer;
            final List<String> unmatched = new ArrayList<>();

            Side(Random random, String word) {
                super(Clause.sliding(random, new Clause.Policy("count", 1)));
                outer = algorithm.equals("outer") || algorithm.startsWith(word);
            }

            @Override
            void evicted(Step step) {
                if (!outer || matched.contains(step)) {
                    return;
                }
                if (extraPorts) {
                    unmatched.add(String.valueOf(step.id()));
                } else {
                    pairs.add(this.equals(left) ? pair(step.id(), 0) : pair(0, step.id()));
                }
            }
        }

        Model(Random random) {
            condition = CONDITIONS.get(random.nextInt(CONDITIONS.size()));
            algorithm = ALGORITHMS.get(random.nextInt(ALGORITHMS.size()));
            extraPorts = random.nextBoolean();
            left = new Side(random, "left");
            right = new Side(random, "right");
        }

        void addTo(Batch batch, String name) {
            batch.steps.forEach(this::step);
            Map<String, Side> extras = new LinkedHashMap<>();
            extras.put(name + "Left", left);
            extras.put(name + "Right", right);
            extras.values().removeIf(side -> !extraPorts || !side.outer);
            String invocation = """
                    (stream<int32 l, int32 r> %1$s %2$s) = Join(L; R) {
                      window L: %3$s; R: %4$s;
                      param algorithm: %5$s; %6$s %7$s %8$s
                      output %1$s: l = L.id, r = R.id;
                    }
                    """.formatted(
                    name,
                    extras.keySet().stream().map(each -> "; stream<In> " + each).collect(Collectors.joining()),
                    left.clause,
                    right.clause,
                    algorithm,
                    condition.parameters(),
                    left.clause.partitioned() ? "partitionByLHS: L.key;" : "",
                    right.clause.partitioned() ? "partitionByRHS: R.key;" : "");
            batch.add(invocation);
            batch.expect(name, "[l, r]", invocation, pairs);
            extras.forEach((stream, side) -> batch.expect(stream, "id", invocation, side.unmatched));
        }

        private void step(Step step) {
            left.expire(step.seconds());
            right.expire(step.seconds());
            if (step.kind() != Step.Kind.TUPLE) {
                return;
            }
            boolean isLeft = step.id() % 2 == 0;
            int before = pairs.size();
            for (Step other : (isLeft ? right : left).all()) {
                Step l = isLeft ? step : other;
                Step r = isLeft ? other : step;
                if (condition.test().test(l, r)) {
                    matched.addAll(List.of(l, r));
                    pairs.add(pair(l.id(), r.id()));
                }
            }
            (isLeft ? left : right).insert(step);
            if (pairs.size() > before) {
                pairs.add("W");
            }
        }

        private static String pair(int l, int r) {
            return "[" + l + "," + r + "]";
        }
    }
}
