package dev.splc.codegen.pe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** The strongly connected components of a graph of operators, by Tarjan's search. */
final class Components {
    private final IntFunction<List<Edge>> edgesFrom;
    private final int[] visitedAt;
    private final int[] lowest;
    private final int[] component;
    private final boolean[] onPath;
    private final Deque<Integer> unassigned = new ArrayDeque<>();
    private final List<List<Integer>> members = new ArrayList<>();
    private final Set<Edge> backEdges = new HashSet<>();
    private final Set<Integer> cyclic = new HashSet<>();
    private int visits;

    /** The search starts from the operators in the given order, which decides where a cycle is entered. */
    Components(List<Integer> operators, IntFunction<List<Edge>> edgesFrom) {
        this.edgesFrom = edgesFrom;
        visitedAt = new int[operators.size()];
        lowest = new int[operators.size()];
        component = new int[operators.size()];
        onPath = new boolean[operators.size()];
        Arrays.fill(component, -1);
        for (int operator : operators) {
            if (visitedAt[operator] == 0) {
                visit(operator);
            }
        }
        backEdges.forEach(edge -> cyclic.add(component[edge.from()]));
    }

    int of(int operator) {
        return component[operator];
    }

    boolean isOnCycle(int operator) {
        return cyclic.contains(component[operator]);
    }

    /** Without these edges the graph has no cycle. */
    boolean leadsBack(Edge edge) {
        return backEdges.contains(edge);
    }

    /** The members of each component, with every component after those that feed it. */
    List<List<Integer>> upstreamFirst() {
        List<List<Integer>> reversed = new ArrayList<>(members);
        Collections.reverse(reversed);
        return reversed;
    }

    private void visit(int operator) {
        visitedAt[operator] = ++visits;
        lowest[operator] = visits;
        onPath[operator] = true;
        unassigned.push(operator);
        for (Edge edge : edgesFrom.apply(operator)) {
            if (visitedAt[edge.to()] == 0) {
                visit(edge.to());
            } else if (onPath[edge.to()]) {
                backEdges.add(edge);
            }
            if (component[edge.to()] < 0) {
                lowest[operator] = Math.min(lowest[operator], lowest[edge.to()]);
            }
        }
        onPath[operator] = false;
        if (lowest[operator] == visitedAt[operator]) {
            List<Integer> found = new ArrayList<>();
            while (component[operator] < 0) {
                int member = unassigned.pop();
                component[member] = members.size();
                found.add(member);
            }
            members.add(found);
        }
    }
}
