package dev.splc.codegen.pe;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses the queued streams that may never wait for room. Without them no chain of waiting senders leads back to its
 * start, so a feedback loop cannot deadlock; all other queues stay bounded.
 */
final class LoopBreakers {

    private final Topology topology;
    private final Set<Edge> mayWait = new HashSet<>();
    private final Set<Edge> breakers = new HashSet<>();

    LoopBreakers(Topology topology, int operators) {
        this.topology = topology;
        Components all = topology.components(edge -> true);
        List<Edge> queued = IntStream.range(0, operators)
                .mapToObj(topology::leaving)
                .flatMap(List::stream)
                .filter(edge -> topology.isQueued(edge) && topology.isOnCycle(edge))
                .sorted(Comparator.comparing(all::leadsBack))
                .toList();
        for (Edge edge : queued) {
            (leadsTo(edge.to(), edge.from()) ? breakers : mayWait).add(edge);
        }
    }

    boolean contains(Edge edge) {
        return breakers.contains(edge);
    }

    /** Whether a thread in the first operator can come to wait for the second. */
    private boolean leadsTo(int first, int second) {
        Set<Integer> seen = new HashSet<>(List.of(first));
        Deque<Integer> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (Edge edge : topology.leaving(waiting.removeFirst())) {
                boolean waits = !topology.isQueued(edge) || mayWait.contains(edge);
                if (waits && topology.isOnCycle(edge) && seen.add(edge.to())) {
                    waiting.add(edge.to());
                }
            }
        }
        return seen.contains(second);
    }
}
