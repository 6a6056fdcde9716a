package dev.splc.codegen.pe;

import dev.splc.frontend.graph.EventTime;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Which streams carry watermarks: all downstream of an {@code @eventTime}, but for those that close a cycle. */
final class WatermarkPlan {
    private final List<OperatorInstance> operators;
    private final Topology topology;
    private final Map<Integer, EventTime> nearest = new HashMap<>();
    private final Components components;

    WatermarkPlan(List<OperatorInstance> operators, Topology topology) {
        this.operators = operators;
        this.topology = topology;
        Deque<Integer> reached = new ArrayDeque<>();
        for (OperatorInstance operator : operators) {
            if (operator.eventTime() != null) {
                nearest.put(operator.index(), operator.eventTime());
                reached.add(operator.index());
            }
        }
        for (Integer from = reached.poll(); from != null; from = reached.poll()) {
            for (Edge edge : topology.leaving(from)) {
                if (!nearest.containsKey(edge.to())) {
                    nearest.put(edge.to(), Objects.requireNonNull(nearest.get(from)));
                    reached.add(edge.to());
                }
            }
        }
        // An operator that waited for its own watermark to come round would never get one.
        List<Integer> annotatedFirst = operators.stream()
                .sorted(Comparator.comparing(operator -> operator.eventTime() == null))
                .map(OperatorInstance::index)
                .toList();
        components = new Components(annotatedFirst, operator -> topology.leaving(operator).stream()
                .filter(edge -> operators.get(edge.to()).eventTime() == null)
                .toList());
    }

    /** The operator's own annotation, or else the nearest upstream. */
    Optional<EventTime> at(int operator) {
        return Optional.ofNullable(nearest.get(operator));
    }

    /** The annotation that governs a port with a timeInterval window. */
    EventTime of(InputPort port) {
        return EventTime.upstreamOf(port, operators::get).orElseThrow().stream()
                .filter(annotation -> annotation.isCarriedBy(port.type()))
                .findFirst()
                .orElseThrow();
    }

    String senderCount(Edge edge) {
        return topology.senderCount(edge);
    }

    /** The streams whose watermarks the operator waits for. */
    List<Edge> arriving(int operator) {
        return topology.arriving(operator).stream()
                .filter(edge -> nearest.containsKey(edge.from()) && !components.leadsBack(edge))
                .toList();
    }
}
