package dev.splc.codegen.pe;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Places locks only where two threads can meet.
 *
 * <p>Code runs under a <em>guard</em>: a thread, or a lock, that admits one caller at a time. An operator that is reached
 * under a single guard inherits it. Any other takes a lock, which guards what it calls in turn. The operators of a cycle
 * share one lock, so locks are always taken from upstream to downstream and cannot deadlock.
 */
final class LockPlan {
    private final Topology topology;
    private final List<Tasks> tasks;
    private final Components calls;
    private final Map<Integer, Guard> guards = new HashMap<>();
    private final Map<Guard, Integer> guardNumbers = new HashMap<>();
    private final Set<Integer> locked = new HashSet<>();

    private enum Kind {
        TASK,
        INPUT_QUEUE,
        OUTPUT_THREAD,
        LOCK
    }

    private record Guard(Kind kind, int operator, int number) {}

    /** The tasks are those of each operator, by its index. */
    LockPlan(Topology topology, List<Tasks> tasks) {
        this.topology = topology;
        this.tasks = tasks;
        this.calls = topology.components(edge -> !topology.isQueued(edge) && !leavesOnOwnThread(edge));
        for (List<Integer> component : calls.upstreamFirst()) {
            int first = component.get(0);
            Set<Guard> reaching = isOnCycle(first) ? Set.of() : guardsReaching(first);
            if (reaching.size() == 1 && !tasks.get(first).hasTimer()) {
                guards.put(first, reaching.iterator().next());
            } else {
                component.forEach(member -> guards.put(member, new Guard(Kind.LOCK, first, 0)));
                locked.addAll(component);
            }
        }
    }

    boolean isLocked(int operator) {
        return locked.contains(operator);
    }

    /** Whether a chain of direct calls can lead from the operator back to it. */
    boolean isOnCycle(int operator) {
        return calls.isOnCycle(operator);
    }

    int cycleOf(int operator) {
        return calls.of(operator);
    }

    /** A number that is equal for streams that cannot be sent at the same time. */
    int senderOf(Edge edge) {
        Guard guard = guardOfSender(edge);
        guardNumbers.putIfAbsent(guard, guardNumbers.size());
        return guardNumbers.getOrDefault(guard, 0);
    }

    private Guard guardOfSender(Edge edge) {
        return leavesOnOwnThread(edge)
                ? new Guard(Kind.OUTPUT_THREAD, edge.from(), edge.fromPort())
                : Objects.requireNonNull(guards.get(edge.from()));
    }

    boolean leadsBack(Edge edge) {
        return calls.leadsBack(edge);
    }

    private boolean leavesOnOwnThread(Edge edge) {
        return tasks.get(edge.from()).hasOwnThread(edge.fromPort());
    }

    private Set<Guard> guardsReaching(int operator) {
        Set<Guard> reaching = new HashSet<>();
        for (int task = 0; task < tasks.get(operator).all().size(); task++) {
            reaching.add(new Guard(Kind.TASK, operator, task));
        }
        for (Edge edge : topology.arriving(operator)) {
            if (topology.isQueued(edge)) {
                reaching.add(new Guard(Kind.INPUT_QUEUE, operator, edge.toPort()));
            } else {
                reaching.add(guardOfSender(edge));
            }
        }
        return reaching;
    }
}
