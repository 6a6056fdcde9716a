package dev.splc.frontend.plan;

import dev.splc.frontend.Options;
import dev.splc.frontend.check.Reporter;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.recovery.RecoveryPlan;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Groups operators into processing elements. */
public final class Partitioner {

    /** Operators that share a PE, and what they ask of others that would join them. */
    private static final class Draft {
        final List<Integer> operators = new ArrayList<>();
        final Set<String> exlocations = new HashSet<>();
        int region;
        int hostGroup = -1;
        boolean alone;

        @Nullable
        String host;

        boolean admits(Draft other) {
            return !alone
                    && !other.alone
                    && region == other.region
                    && (hostGroup < 0 || other.hostGroup < 0 || hostGroup == other.hostGroup)
                    && other.exlocations.stream().noneMatch(exlocations::contains);
        }

        void take(Draft other) {
            operators.addAll(other.operators);
            exlocations.addAll(other.exlocations);
            hostGroup = Math.max(hostGroup, other.hostGroup);
            host = host != null ? host : other.host;
        }

        Plan.Pe toPe() {
            return new Plan.Pe(operators.stream().sorted().toList(), region, host);
        }
    }

    private Partitioner() {}

    /** Reports contradictory constraints, whatever the fusion. The operators are all those of the program, by index. */
    public static Plan plan(
            List<OperatorInstance> operators, List<ParallelRegion> regions, Options.Fusion fusion, Reporter reporter) {
        Placement placement = new Placement(operators, reporter);
        List<Plan.Pe> pes =
                switch (fusion) {
                    case ALL ->
                        List.of(new Plan.Pe(
                                operators.stream().map(OperatorInstance::index).toList(), -1, null));
                    case AUTO ->
                        fuse(colocated(operators, placement), operators).stream()
                                .map(Draft::toPe)
                                .toList();
                    case NONE -> separate(colocated(operators, placement), operators);
                };
        return new Plan(pes, List.copyOf(regions), ThreadedPorts.of(operators, reporter));
    }

    /** Cuts the PEs at the borders of parallel regions, since each channel is an instance of its own, and around what restarts by itself. */
    public static List<Program.Partition> partitions(Plan plan, List<OperatorInstance> operators) {
        RecoveryPlan recovery = new RecoveryPlan(operators);
        return plan.pes().stream()
                .flatMap(pe -> pe.operators().stream()
                        .collect(Collectors.groupingBy(
                                operator -> List.of(
                                        operators.get(operator).execution().region(),
                                        recovery.unitOf(operators.get(operator))),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .values()
                        .stream())
                .map(members -> new Program.Partition(List.copyOf(members)))
                .toList();
    }

    private static Collection<Draft> colocated(List<OperatorInstance> operators, Placement placement) {
        Map<Integer, Draft> drafts = new LinkedHashMap<>();
        for (OperatorInstance operator : operators) {
            Draft draft = drafts.computeIfAbsent(placement.partitions.of(operator.index()), first -> new Draft());
            int region = placement.holdsAllChannels(operator.index())
                    ? -1
                    : operator.execution().region();
            draft.region = draft.operators.isEmpty() ? region : Math.min(draft.region, region);
            draft.operators.add(operator.index());
        }
        for (Constraint constraint : placement.constraints) {
            Draft draft = Objects.requireNonNull(drafts.get(placement.partitions.of(constraint.index())));
            String word = constraint.word();
            if (word.equals("partitionExlocation")) {
                draft.exlocations.add(constraint.label());
            } else if (word.endsWith("Isolation")) {
                draft.alone = true;
            } else if (word.startsWith("host")) {
                draft.hostGroup = placement.hosts.of(constraint.index());
            }
            if (word.equals("host") && !constraint.label().isEmpty()) {
                draft.host = constraint.label();
            }
        }
        return drafts.values();
    }

    private static List<Plan.Pe> separate(Collection<Draft> groups, List<OperatorInstance> operators) {
        Groups ordered = FixedOrder.of(operators);
        groups.forEach(group -> group.operators.forEach(operator -> ordered.join(operator, group.operators.get(0))));
        return groups.stream()
                .collect(Collectors.groupingBy(
                        group -> ordered.of(group.operators.get(0)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(together -> fuse(together, operators).stream())
                .map(Draft::toPe)
                .toList();
    }

    /** Each group joins a PE that feeds it if it can, as that saves a queue; and otherwise the first that admits it. */
    private static List<Draft> fuse(Collection<Draft> groups, List<OperatorInstance> operators) {
        List<Draft> pes = new ArrayList<>();
        Map<Integer, Draft> placed = new HashMap<>();
        for (Draft group : groups) {
            Stream<Draft> feeding = operators.get(group.operators.get(0)).inputs().stream()
                    .flatMap(input -> input.sources().stream())
                    .flatMap(source -> Stream.ofNullable(placed.get(source.operator())));
            Optional<Draft> found = Stream.concat(feeding, pes.stream())
                    .filter(pe -> pe.admits(group))
                    .findFirst();
            group.operators.forEach(operator -> placed.put(operator, found.orElse(group)));
            found.ifPresentOrElse(pe -> pe.take(group), () -> pes.add(group));
        }
        return pes;
    }
}
