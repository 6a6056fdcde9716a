package dev.splc.flink;

import dev.splc.codegen.Target;
import dev.splc.flink.plan.JobPlan;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Plan;
import dev.splc.frontend.graph.Program;
import dev.splc.frontend.graph.SharedDefinition;
import dev.splc.frontend.plan.ClusterPlanner;
import dev.splc.frontend.plan.Partitioner;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Lays a program out as a graph of Flink operators, and refuses what cannot run as one. */
final class JobPlanner {
    private final Program program;
    private final List<OperatorInstance> operators;
    private final Consumer<Diagnostic> diagnostics;

    JobPlanner(Program program, Consumer<Diagnostic> diagnostics) {
        this.program = program;
        this.operators = program.operators();
        this.diagnostics = diagnostics;
    }

    Target.Adaptation adapt() {
        ClusterPlanner planner = new ClusterPlanner(program);
        List<ClusterPlanner.Placed> placed = planner.place();
        Plan plan = new Plan(
                placed.stream().map(ClusterPlanner.Placed::pe).toList(),
                program.plan().regions(),
                program.plan().threadedPorts());
        plan.pes().forEach(pe -> planner.keptApart(pe).ifPresent(this::refuseToSeparate));
        warnOfFusedChannels(plan);
        List<Program.Partition> partitions = Partitioner.partitions(plan, operators);
        boolean isSpread = plan.pes().size() > 1 || plan.pes().stream().anyMatch(pe -> pe.region() >= 0);
        List<SharedDefinition> variables = program.sharedVariables().stream()
                .map(each -> isSpread && each.reach() == SharedDefinition.Reach.JOB
                        ? new SharedDefinition(
                                each.variable(),
                                each.qualifiedName(),
                                each.initializer(),
                                SharedDefinition.Reach.SPREAD_JOB)
                        : each)
                .toList();
        JobPlan job = new JobPlan(
                describe(placed, partitions),
                new RecoveryTimings(operators, diagnostics).read(),
                isSpread
                        ? variables.stream()
                                .map(each -> each.variable().name())
                                .distinct()
                                .toList()
                        : List.of(),
                KafkaExchange.named("Import", operators),
                KafkaExchange.named("Export", operators));
        Program adapted = new Program(
                program.mainComposite(),
                operators,
                program.composites(),
                program.functions(),
                variables,
                program.submissionParameters(),
                partitions,
                plan,
                program.settings(),
                program.floatDivisionByZeroFails());
        return new Target.Adaptation(adapted, Map.of(JobPlan.RESOURCE, job.toBytes()), KafkaExchange.OPERATORS);
    }

    private List<JobPlan.Pe> describe(List<ClusterPlanner.Placed> placed, List<Program.Partition> partitions) {
        int[] peOf = new int[operators.size()];
        int[] elementOf = new int[operators.size()];
        for (int index = 0; index < placed.size(); index++) {
            for (int operator : placed.get(index).pe().operators()) {
                peOf[operator] = index;
            }
        }
        for (int index = 0; index < partitions.size(); index++) {
            for (int operator : partitions.get(index).operators()) {
                elementOf[operator] = index;
            }
        }
        List<JobPlan.Pe> pes = new ArrayList<>();
        for (ClusterPlanner.Placed each : placed) {
            List<Integer> members = each.pe().operators();
            Set<Integer> senders = new TreeSet<>();
            List<JobPlan.Entrance> entrances = new ArrayList<>();
            for (int operator : members) {
                for (InputPort input : operators.get(operator).inputs()) {
                    List<Integer> outside = input.sources().stream()
                            .map(source -> peOf[source.operator()])
                            .filter(sender -> sender != peOf[operator])
                            .toList();
                    senders.addAll(outside);
                    if (!outside.isEmpty()) {
                        entrances.add(new JobPlan.Entrance(operator, input.index(), elementOf[operator]));
                    }
                }
            }
            pes.add(new JobPlan.Pe(
                    members.stream()
                            .map(operator -> operators.get(operator).name())
                            .toList(),
                    members.stream()
                            .map(operator -> elementOf[operator])
                            .distinct()
                            .toList(),
                    each.pe().region(),
                    List.copyOf(senders),
                    List.copyOf(entrances),
                    each.hostGroup() < 0
                            ? JobPlan.DEFAULT_SLOT_GROUP
                            : "host of " + operators.get(each.hostGroup()).name()));
        }
        return List.copyOf(pes);
    }

    private void refuseToSeparate(List<OperatorInstance> pair) {
        diagnostics.accept(
                Diagnostic.of(
                                FlinkCode.CANNOT_SEPARATE,
                                pair.get(0).span(),
                                "placement separates `" + pair.get(0).name() + "` from `"
                                        + pair.get(1).name() + "`, but on Flink they must share a PE")
                        .withNote(pair.get(1).span(), "the other operator is here")
                        .withHint(
                                "streams between Flink's operators cannot form a loop; drop the constraint, or overrule it with `--fusion all`"));
    }

    private void warnOfFusedChannels(Plan plan) {
        Set<Integer> askedFor = program.plan().pes().stream()
                .filter(pe -> pe.region() < 0)
                .flatMap(pe -> pe.operators().stream())
                .collect(Collectors.toSet());
        plan.pes().stream()
                .flatMap(pe -> pe.operators().stream()
                        .filter(operator -> !askedFor.contains(operator))
                        .map(operator -> operators.get(operator).execution().region())
                        .filter(region -> region != pe.region()))
                .distinct()
                .map(plan.regions()::get)
                .filter(ParallelRegion::mayHaveSeveralChannels)
                .forEach(region -> diagnostics.accept(Diagnostic.of(
                        FlinkCode.CHANNELS_FUSED,
                        region.span(),
                        "the channels of `" + region.name()
                                + "` run as threads of one task, since a loop leads out of them and back")));
    }
}
