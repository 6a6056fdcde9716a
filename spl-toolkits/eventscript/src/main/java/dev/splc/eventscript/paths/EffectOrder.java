package dev.splc.eventscript.paths;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Orders the effects of one step, which are numbered in textual order: the stores of markers, and then each action once.
 * An action follows those before it on its own path, which differs from textual order where a repetition starts over.
 */
final class EffectOrder {
    private final SortedSet<Integer> stores = new TreeSet<>();
    private final Map<Integer, Set<Integer>> predecessors = new TreeMap<>();

    void store(int effect) {
        stores.add(effect);
    }

    void action(int previous, int effect) {
        Set<Integer> before = predecessors.computeIfAbsent(effect, key -> new HashSet<>());
        if (previous != Node.NONE && previous != effect) {
            before.add(previous);
        }
    }

    void addAll(EffectOrder other) {
        stores.addAll(other.stores);
        other.predecessors.forEach((effect, before) ->
                predecessors.computeIfAbsent(effect, key -> new HashSet<>()).addAll(before));
    }

    List<Integer> inOrder() {
        List<Integer> order = new ArrayList<>(stores);
        Map<Integer, Set<Integer>> left = new TreeMap<>(predecessors);
        while (!left.isEmpty()) {
            Integer next = firstFree(left);
            left.remove(next);
            order.add(next);
        }
        return order;
    }

    private static Integer firstFree(Map<Integer, Set<Integer>> left) {
        for (Map.Entry<Integer, Set<Integer>> entry : left.entrySet()) {
            if (Collections.disjoint(left.keySet(), entry.getValue())) {
                return entry.getKey();
            }
        }
        // Two rounds of a counted repetition can pass two actions in either order.
        return left.keySet().iterator().next();
    }
}
