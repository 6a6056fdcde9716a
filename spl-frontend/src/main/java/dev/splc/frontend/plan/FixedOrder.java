package dev.splc.frontend.plan;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the operators between which a queue would turn a fixed order into a race: those of a feedback loop, and those
 * between a fork and the operator where its branches meet again.
 */
final class FixedOrder {

    private final List<List<Integer>> senders = new ArrayList<>();
    private final List<List<Integer>> receivers = new ArrayList<>();
    private final Groups groups;

    private FixedOrder(List<OperatorInstance> operators) {
        groups = new Groups(operators.size());
        operators.forEach(operator -> receivers.add(new ArrayList<>()));
        for (OperatorInstance operator : operators) {
            // A stream across the border of a parallel region has a queue in any case.
            List<Integer> feeding = operator.inputs().stream()
                    .flatMap(input -> input.sources().stream())
                    .filter(source -> source.entries().isEmpty())
                    .map(InputPort.Source::operator)
                    .filter(sender -> operators.get(sender).execution().region()
                            == operator.execution().region())
                    .toList();
            senders.add(feeding);
            feeding.forEach(sender -> receivers.get(sender).add(operator.index()));
        }
    }

    static Groups of(List<OperatorInstance> operators) {
        FixedOrder order = new FixedOrder(operators);
        IntStream.range(0, operators.size())
                .filter(operator -> order.senders.get(operator).size() > 1)
                .forEach(order::joinBranchesOf);
        return order.groups;
    }

    private void joinBranchesOf(int meeting) {
        Map<Integer, BitSet> reached = streamsReached(meeting);
        Deque<Integer> waiting = reached.keySet().stream()
                .filter(operator -> operator == meeting || isFork(operator, meeting, reached))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Integer> seen = new HashSet<>(waiting);
        while (!waiting.isEmpty()) {
            int operator = waiting.removeFirst();
            groups.join(operator, meeting);
            receivers.get(operator).stream()
                    .filter(next -> reached.containsKey(next) && seen.add(next))
                    .forEach(waiting::add);
        }
    }

    /** For each operator upstream, the streams into the meeting point that it can send along. */
    private Map<Integer, BitSet> streamsReached(int meeting) {
        Map<Integer, BitSet> reached = new HashMap<>();
        for (int stream = 0; stream < senders.get(meeting).size(); stream++) {
            Deque<Integer> waiting =
                    new ArrayDeque<>(List.of(senders.get(meeting).get(stream)));
            while (!waiting.isEmpty()) {
                int operator = waiting.removeFirst();
                BitSet streams = reached.computeIfAbsent(operator, key -> new BitSet());
                if (!streams.get(stream) && operator != meeting) {
                    waiting.addAll(senders.get(operator));
                }
                streams.set(stream);
            }
        }
        return reached;
    }

    private boolean isFork(int operator, int meeting, Map<Integer, BitSet> reached) {
        BitSet own = Objects.requireNonNull(reached.get(operator));
        return own.cardinality() > 1
                && receivers.get(operator).stream()
                        .anyMatch(next ->
                                next == meeting || (reached.containsKey(next) && !own.equals(reached.get(next))));
    }
}
