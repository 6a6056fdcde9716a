package dev.splc.codegen.pe;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.Program;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** How a program's operators are connected and partitioned. */
final class Topology {
    private final List<OperatorInstance> operators;
    private final List<List<Edge>> leaving = new ArrayList<>();
    private final List<List<Edge>> arriving = new ArrayList<>();
    private final int[] partition;
    private final Components components;

    Topology(Program program) {
        operators = program.operators();
        partition = new int[operators.size()];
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
                    Edge edge = new Edge(source.operator(), source.port(), operator.index(), input.index());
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

    boolean crossesPartitions(Edge edge) {
        return partition[edge.from()] != partition[edge.to()];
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
