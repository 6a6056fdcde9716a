package dev.splc.e2e.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules of windows, applied to plain lists in the plainest way. Subclasses stand for operators. */
abstract class NaiveWindow {
    static final class Part {
        final List<Step> held = new ArrayList<>();
        boolean full;
        boolean emptiedByTime;
        int arrivals;
        Integer reference;
        Step latest;
    }

    final Clause clause;
    final Map<String, Part> parts = new LinkedHashMap<>();
    private boolean hadTuple;

    NaiveWindow(Clause clause) {
        this.clause = clause;
    }

    void fire(List<Step> held, boolean full) {}

    /** Picks the tuple that a count window evicts. */
    Step victim(List<Step> held) {
        return held.get(0);
    }

    void evicted(Step step) {}

    void partitionEvicted(List<Step> held) {}

    final void run(List<Step> steps) {
        for (Step step : steps) {
            if (step.id() % 2 == 0 && step.id() > 0) {
                tick(step.id() / 2);
            }
            expire(step.seconds());
            if (step.kind() == Step.Kind.TUPLE) {
                insert(step);
            } else if (step.kind() == Step.Kind.MARKER && clause.eviction().is("punct")) {
                fireAll(step.seconds());
            }
        }
    }

    final List<Step> all() {
        return parts.values().stream().flatMap(part -> part.held.stream()).toList();
    }

    final void expire(double now) {
        if (!clause.slides() || !clause.eviction().is("time")) {
            return;
        }
        for (Step step : all().stream().sorted(Comparator.comparing(Step::id)).toList()) {
            Part part = parts.get(keyOf(step));
            if (now - step.seconds() > clause.eviction().size()) {
                evict(part, step);
                part.emptiedByTime = part.held.isEmpty();
            }
        }
        parts.values().removeIf(part -> part.emptiedByTime && part.arrivals == 0 && part.reference == null);
    }

    final void insert(Step step) {
        evictAged(step.seconds());
        Part existing = parts.get(keyOf(step));
        if (!clause.slides()
                && existing != null
                && exceeds(clause.eviction(), step, existing.held.get(0).x())) {
            fire(parts.remove(keyOf(step)).held, true);
        } else if (existing != null && existing.emptiedByTime) {
            existing.emptiedByTime = false;
            parts.put(keyOf(step), parts.remove(keyOf(step)));
        }
        Part part = parts.computeIfAbsent(keyOf(step), key -> new Part());
        part.latest = step;
        if (clause.slides()) {
            slide(part, step);
        } else {
            part.held.add(step);
        }
        evictExcess();
        if (!parts.containsValue(part)) {
            return;
        }
        if (!clause.slides() && isCount(clause.eviction(), part.held.size())) {
            fire(parts.remove(keyOf(step)).held, true);
        } else if (clause.slides() && clause.trigger().is("count") && isCount(clause.trigger(), ++part.arrivals)) {
            part.arrivals = 0;
            fire(part.held, part.full);
        }
    }

    private void slide(Part part, Step step) {
        if (clause.trigger().is("delta") && part.reference == null) {
            part.reference = step.x();
        } else if (part.reference != null && exceeds(clause.trigger(), step, part.reference)) {
            part.reference = step.x();
            fire(part.held, part.full);
        }
        if (isCount(clause.eviction(), 0)) {
            evicted(step);
            return;
        }
        if (isCount(clause.eviction(), part.held.size())) {
            evict(part, victim(part.held));
        }
        for (Step old : List.copyOf(part.held)) {
            if (exceeds(clause.eviction(), step, old.x())) {
                part.full = true;
                evict(part, old);
            }
        }
        part.held.add(step);
        part.full |= clause.eviction().is("time") || isCount(clause.eviction(), part.held.size());
        hadTuple = true;
    }

    private void tick(int second) {
        Clause.Policy timed = clause.slides() ? clause.trigger() : clause.eviction();
        if (timed.is("time") && second % timed.size() == 0) {
            expire(second);
            fireAll(second);
        }
    }

    private void fireAll(double now) {
        evictAged(now);
        if (parts.isEmpty()) {
            fire(
                    List.of(),
                    !clause.slides()
                            || (hadTuple
                                    && !clause.partitioned()
                                    && clause.eviction().is("time")));
        }
        parts.values().forEach(part -> fire(part.held, part.full || !clause.slides()));
        if (!clause.slides()) {
            parts.clear();
        }
    }

    final void evictAged(double now) {
        if (limits("partitionAge")
                && !parts.isEmpty()
                && age(stalest(), now) > clause.limit().size()) {
            while (!parts.isEmpty() && age(stalest(), now) >= clause.limit().size()) {
                evictStalest();
            }
        }
    }

    private void evictExcess() {
        while ((limits("tupleCount") && all().size() > clause.limit().size())
                || (limits("partitionCount") && present() > clause.limit().size())) {
            evictStalest();
        }
    }

    private long present() {
        return parts.values().stream().filter(part -> !part.emptiedByTime).count();
    }

    private void evictStalest() {
        Part part = stalest();
        partitionEvicted(part.held);
        parts.values().remove(part);
    }

    private Part stalest() {
        return Collections.min(parts.values(), Comparator.comparing(part -> part.latest.id()));
    }

    private void evict(Part part, Step step) {
        part.held.remove(step);
        evicted(step);
    }

    private boolean limits(String measure) {
        return clause.limit() != null && clause.limit().is(measure);
    }

    private String keyOf(Step step) {
        return clause.partitioned() ? step.key() : "";
    }

    private static int age(Part part, double now) {
        return (int) now - (int) part.latest.seconds();
    }

    private static boolean isCount(Clause.Policy policy, int size) {
        return policy.is("count") && policy.size() == size;
    }

    private static boolean exceeds(Clause.Policy policy, Step step, int reference) {
        return policy.is("delta") && step.x() - reference > policy.size();
    }
}
