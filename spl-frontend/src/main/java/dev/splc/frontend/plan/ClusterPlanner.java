package dev.splc.frontend.plan;

import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Reworks a plan for a host whose streams between PEs may form no cycle, and whose PEs run once in each channel of one
 * region. A feedback loop is fused, and a PE that a stream leaves and enters again is cut in two.
 */
public final class ClusterPlanner {
    /**
     * A PE of the new plan.
     *
     * @param hostGroup equal for PEs that are to share a host, and -1 for those that do not care
     */
    public record Placed(Plan.Pe pe, int hostGroup) {}

    private final Plan plan;
    private final List<OperatorInstance> operators;
    private final Placement placement;
    private final int[] plannedPe;

    /** The operators that no cut may part. */
    private final Groups whole;

    /** The program is checked, so its constraints agree. */
    public ClusterPlanner(Program program) {
        plan = program.plan();
        operators = program.operators();
        placement = new Placement(operators, new Reporter());
        plannedPe = new int[operators.size()];
        whole = new Groups(operators.size());
        Groups ordered = FixedOrder.of(operators);
        for (int pe = 0; pe < plan.pes().size(); pe++) {
            Map<Integer, Integer> firstInOrder = new HashMap<>();
            for (int operator : plan.pes().get(pe).operators()) {
                plannedPe[operator] = pe;
                whole.join(operator, placement.partitions.of(operator));
                whole.join(operator, firstInOrder.computeIfAbsent(ordered.of(operator), group -> operator));
            }
        }
    }

    /** Keeps two operators in one PE. Call it before {@link #place}. */
    public void join(int one, int other) {
        whole.join(one, other);
    }

    /** The PEs, each after those that feed it. */
    public List<Placed> place() {
        Map<Integer, Integer> levels = new HashMap<>();
        Map<Integer, Integer> origins = new HashMap<>();
        Map<List<Integer>, List<Integer>> members = new LinkedHashMap<>();
        for (List<Integer> component : components()) {
            int first = component.get(0);
            boolean isOfOnePe = component.stream().allMatch(each -> plannedPe[each] == plannedPe[first]);
            int origin = isOfOnePe ? plannedPe[first] : -1 - first;
            // Counting the changes of PE on the way here gives a level that no stream between PEs can come back to.
            int level = component.stream()
                    .flatMap(this::senders)
                    .filter(levels::containsKey)
                    .mapToInt(sender ->
                            levels.getOrDefault(sender, 0) + (Objects.equals(origins.get(sender), origin) ? 0 : 1))
                    .max()
                    .orElse(0);
            for (int operator : component) {
                levels.put(operator, level);
                origins.put(operator, origin);
            }
            members.computeIfAbsent(List.of(level, origin), key -> new ArrayList<>())
                    .addAll(component);
        }
        return members.entrySet().stream()
                .map(entry -> Map.entry(
                        entry.getKey().get(0),
                        entry.getValue().stream().sorted().toList()))
                .sorted(Comparator.comparing((Map.Entry<Integer, List<Integer>> entry) -> entry.getKey())
                        .thenComparing(entry -> entry.getValue().get(0)))
                .map(entry -> placed(entry.getValue()))
                .toList();
    }

    /** Two operators that {@link #place} has put into the PE, though a constraint keeps them apart. */
    public Optional<List<OperatorInstance>> keptApart(Plan.Pe pe) {
        List<Constraint> constraints = constraintsIn(pe.operators()).toList();
        for (Constraint one : constraints) {
            Stream<OperatorInstance> others = one.word().endsWith("Isolation")
                    ? pe.operators().stream().map(operators::get)
                    : constraints.stream()
                            .filter(other -> separates(one, other))
                            .map(Constraint::operator);
            Optional<OperatorInstance> other = others.filter(each -> plannedPe[each.index()] != plannedPe[one.index()])
                    .findFirst();
            if (other.isPresent()) {
                return Optional.of(List.of(one.operator(), other.get()));
            }
        }
        return Optional.empty();
    }

    private static boolean separates(Constraint one, Constraint other) {
        boolean sameLabel = one.label().equals(other.label());
        return one.word().equals(other.word())
                && (one.word().endsWith("Exlocation") ? sameLabel : one.word().equals("host") && !sameLabel);
    }

    private Placed placed(List<Integer> members) {
        List<Constraint> onHosts = constraintsIn(members)
                .filter(each -> each.word().startsWith("host"))
                .toList();
        String host = members.stream()
                .flatMap(operator ->
                        Stream.ofNullable(plan.pes().get(plannedPe[operator]).host()))
                .findFirst()
                .orElse(null);
        return new Placed(
                new Plan.Pe(members, regionOf(members), host),
                onHosts.isEmpty() ? -1 : placement.hosts.of(onHosts.get(0).index()));
    }

    private Stream<Constraint> constraintsIn(List<Integer> members) {
        Set<Integer> inside = Set.copyOf(members);
        return placement.constraints.stream().filter(each -> inside.contains(each.index()));
    }

    /** The innermost region that holds all the operators, and whose channels no stream among them leaves. */
    private int regionOf(List<Integer> members) {
        Set<Integer> inside = Set.copyOf(members);
        List<ParallelRegion> common = operators.get(members.get(0)).execution().regions();
        for (int member : members) {
            OperatorInstance operator = operators.get(member);
            List<ParallelRegion> own = operator.execution().regions();
            int depth = plan.pes().get(plannedPe[member]).region() < 0 ? 0 : own.size();
            for (InputPort input : operator.inputs()) {
                for (InputPort.Source source : input.sources()) {
                    if (inside.contains(source.operator())) {
                        depth = Math.min(depth, own.size() - source.entries().size());
                    }
                }
            }
            common = common.stream().filter(own.subList(0, depth)::contains).toList();
        }
        return common.isEmpty() ? -1 : common.get(common.size() - 1).index();
    }

    private Stream<Integer> senders(int operator) {
        return operators.get(operator).inputs().stream()
                .flatMap(input -> input.sources().stream())
                .map(InputPort.Source::operator);
    }

    /** The groups of operators that lie on a cycle together, upstream first. What is whole counts as a cycle. */
    private List<List<Integer>> components() {
        List<List<Integer>> before = new ArrayList<>();
        List<List<Integer>> after = new ArrayList<>();
        for (int operator = 0; operator < operators.size(); operator++) {
            before.add(new ArrayList<>());
            after.add(new ArrayList<>());
        }
        BiConsumer<Integer, Integer> link = (from, to) -> {
            after.get(from).add(to);
            before.get(to).add(from);
        };
        for (OperatorInstance operator : operators) {
            int index = operator.index();
            senders(index).forEach(sender -> link.accept(sender, index));
            link.accept(index, whole.of(index));
            link.accept(whole.of(index), index);
        }
        // Kosaraju's search: what finishes last going forwards lies upstream.
        List<Integer> finished = new ArrayList<>();
        boolean[] seen = new boolean[operators.size()];
        operators.forEach(operator -> visit(operator.index(), after, seen, finished));
        Collections.reverse(finished);
        Arrays.fill(seen, false);
        List<List<Integer>> components = new ArrayList<>();
        for (int operator : finished) {
            if (!seen[operator]) {
                List<Integer> component = new ArrayList<>();
                visit(operator, before, seen, component);
                components.add(component);
            }
        }
        return components;
    }

    private static void visit(int operator, List<List<Integer>> edges, boolean[] seen, List<Integer> finished) {
        if (!seen[operator]) {
            seen[operator] = true;
            edges.get(operator).forEach(next -> visit(next, edges, seen, finished));
            finished.add(operator);
        }
    }
}
