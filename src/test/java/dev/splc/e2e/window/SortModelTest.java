package dev.splc.e2e.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random windows under Sort, against a model that sorts lists. */
class SortModelTest {
    private record Order(String parameters, Comparator<Step> comparator) {}

    private static final List<Order> ORDERS = List.of(
            new Order("sortBy: v;", Comparator.comparing(Step::v)),
            new Order(
                    "sortBy: key, v; order: descending;",
                    Comparator.comparing(Step::key).thenComparing(Step::v).reversed()),
            new Order(
                    "sortBy: v * v, group; order: descending, ascending;",
                    Comparator.comparing((Step step) -> -step.v() * step.v()).thenComparing(Step::group)));

    @Property(tries = 2, seed = "20260102", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void randomWindowsAgreeWithTheModel(@ForAll long seed) {
        Random random = new Random(seed);
        Batch batch = new Batch(random, 120);
        for (int i = 0; i < 20; i++) {
            Clause clause = random.nextBoolean()
                    ? Clause.tumbling(random)
                    : Clause.partitionedAtRandom(
                            random, new Clause.Policy("count", random.nextInt(8)), new Clause.Policy("count", 1));
            Order order = ORDERS.get(random.nextInt(ORDERS.size()));
            boolean flushesAtEnd = !clause.slides() && random.nextBoolean();
            String invocation = "stream<In> S%d = Sort(In) { window In: %s; param %s %s flushOnFinal: %b; }"
                    .formatted(
                            i,
                            clause,
                            order.parameters(),
                            clause.partitioned() ? "partitionBy: key;" : "",
                            flushesAtEnd);
            batch.add(invocation);
            batch.expect("S" + i, "id", invocation, new Model(clause, order).expected(batch.steps, flushesAtEnd));
        }
        batch.verify("");
    }

    private static final class Model extends NaiveWindow {
        private final Comparator<Step> order;
        private final List<String> lines = new ArrayList<>();

        Model(Clause clause, Order order) {
            super(clause);
            this.order = order.comparator().thenComparing(Step::id);
        }

        List<String> expected(List<Step> steps, boolean flushesAtEnd) {
            run(steps);
            if (clause.slides()) {
                parts.values().forEach(part -> part.held.stream().sorted(order).forEach(this::evicted));
            } else if (flushesAtEnd) {
                evictAged(steps.get(steps.size() - 1).seconds());
                parts.values().forEach(part -> fire(part.held, true));
            }
            return lines;
        }

        @Override
        Step victim(List<Step> held) {
            return Collections.min(held, order);
        }

        @Override
        void evicted(Step step) {
            lines.add(String.valueOf(step.id()));
        }

        @Override
        void fire(List<Step> held, boolean full) {
            if (!clause.slides()) {
                held.stream().sorted(order).forEach(this::evicted);
                lines.add("W");
            }
        }
    }
}
