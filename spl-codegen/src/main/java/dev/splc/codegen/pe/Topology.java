package dev.splc.codegen.pe;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** How a program's operators are connected and partitioned. */
final class Topology {
    private final List<OperatorInstance> operators;
    private final List<List<Edge>> leaving = new ArrayList<>();
    private final List<List<Edge>> arriving = new ArrayList<>();
    private final int[] partition;
    private final Components components;
    private final Map<List<Integer>, Plan.ThreadedPort> threadedPorts = new HashMap<>();

    Topology(Program program) {
        operators = program.operators();
        partition = new int[operators.size()];
        program.plan().threadedPorts().forEach(port -> threadedPorts.put(List.of(port.operator(), port.port()), port));
        for (int index = 0; index < program.partitions().size(); index++) {
            for (int operator : program.partitions().get(index).operators()) {
                partition[operator] = index;
            }
        }
        for (int index = 0; index < operators.size(); index++) {
            leaving.add(new ArrayList<>());
            arriving.add(new ArrayList<>());
        }
        for (OperatorInstance operator : operators) {
            for (InputPort input : operator.inputs()) {
                for (InputPort.Source source : input.sources()) {
                    Edge edge = new Edge(
                            source.operator(), source.port(), operator.index(), input.index(), source.entries());
                    leaving.get(edge.from()).add(edge);
                    arriving.get(edge.to()).add(edge);
                }
            }
        }
        components = components(edge -> true);
    }

    /** In the source order of the receivers. */
    List<Edge> leaving(int operator) {
        return leaving.get(operator);
    }

    List<Edge> arriving(int operator) {
        return arriving.get(operator);
    }

    int partitionOf(int operator) {
        return partition[operator];
    }

    /** Whether the stream goes through a queue, and not by direct calls. */
    boolean isQueued(Edge edge) {
        return partition[edge.from()] != partition[edge.to()]
                || !edge.entries().isEmpty()
                || threadedPort(edge.to(), edge.toPort()).isPresent();
    }

    Optional<Plan.ThreadedPort> threadedPort(int operator, int port) {
        return Optional.ofNullable(threadedPorts.get(List.of(operator, port)));
    }

    /** The number of parallel regions that the stream stays in. */
    int sharedDepth(Edge edge) {
        return operators.get(edge.to()).execution().regions().size()
                - edge.entries().size();
    }

    /** An expression, for the receiver's class, of how many replicas of the sender feed it. */
    String senderCount(Edge edge) {
        List<ParallelRegion> merged = new InputPort.Source(edge.from(), edge.fromPort(), edge.entries())
                .mergedRegions(operators.get(edge.from()), operators.get(edge.to()));
        return merged.isEmpty()
                ? "1"
                : merged.stream().map(region -> "width(" + region.index() + ")").collect(Collectors.joining(" * "));
    }

    boolean isOnCycle(Edge edge) {
        return components.of(edge.from()) == components.of(edge.to());
    }

    /** The components of the graph with only some of its edges, entered where tuples from the sources enter them. */
    Components components(Predicate<Edge> counts) {
        List<Integer> sourcesFirst = operators.stream()
                .sorted(Comparator.comparing(operator -> !operator.inputs().isEmpty()))
                .map(OperatorInstance::index)
                .toList();
        return new Components(
                sourcesFirst,
                operator -> leaving(operator).stream().filter(counts).toList());
    }
}
