package dev.splc.flink.task;

import dev.splc.flink.plan.Job;
import dev.splc.flink.plan.JobPlan;
import dev.splc.runtime.host.Submission;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.Channel;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.PortAddress;
import dev.splc.runtime.recovery.ProgramIdentity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Which channels and ports belong to one task of a PE, and which tasks hold the others. */
final class TaskLayout {
    private static final String WIDTH = "width of ";
    private static final String PES = "division into PEs";

    final Job job;
    final Application application;
    private final Submission submission;
    private final int pe;
    private final int task;
    private final Map<Integer, Destination> byOperator = new HashMap<>();

    private record Destination(int pe, int channelsPerTask) {}

    TaskLayout(Job job, Application application, Submission submission, int pe, int task) {
        this.job = job;
        this.application = application;
        this.submission = submission;
        this.pe = pe;
        this.task = task;
        for (int receiver : job.plan().receiversOf(pe)) {
            for (JobPlan.Entrance entrance : job.plan().pes().get(receiver).entrances()) {
                byOperator.put(
                        entrance.operator(),
                        new Destination(
                                receiver,
                                channelsOf(application.regionOf(entrance.element()))
                                        / job.parallelisms().get(receiver)));
            }
        }
    }

    String name() {
        return pe + "-" + task;
    }

    boolean holds(int element, Channel channel) {
        return own().elements().contains(element)
                && channel.index() / (channel.count() / job.parallelisms().get(pe)) == task;
    }

    boolean isEntrance(PortAddress port) {
        return own().entrances().stream()
                .anyMatch(each -> each.operator() == port.operator() && each.port() == port.port());
    }

    /** The number of tasks that feed this one. */
    int senders() {
        return own().senders().stream().mapToInt(job.parallelisms()::get).sum();
    }

    Inlet laneTo(PortAddress port, int channel, Outbox outbox) {
        Destination destination = Objects.requireNonNull(byOperator.get(port.operator()));
        return outbox.addLane(
                destination.pe(),
                channel / destination.channelsPerTask(),
                new Parcel.Address(port.operator(), port.port(), channel));
    }

    void sayFarewell(Outbox outbox) {
        job.plan()
                .receiversOf(pe)
                .forEach(receiver ->
                        outbox.sayFarewell(receiver, job.parallelisms().get(receiver)));
    }

    /** What a job must have in common with this one to take over its state. */
    ProgramIdentity shape() {
        ProgramIdentity program = ProgramIdentity.of(application, submission::value);
        Map<String, String> facts = new TreeMap<>(program.facts());
        List<Application.Region> regions = application.regions();
        for (int region = 0; region < regions.size(); region++) {
            facts.put(
                    WIDTH + regions.get(region).name(),
                    Integer.toString(submission.channelsOf(region).get(0).localCount()));
        }
        facts.put(
                PES,
                ProgramIdentity.digest(job.plan().pes().stream()
                        .map(each -> each.operatorNames().toString())
                        .sorted()
                        .toList()
                        .toString()));
        return new ProgramIdentity(program.name(), facts);
    }

    /** Why a state of that shape cannot be restored here. */
    Optional<String> objectionTo(ProgramIdentity saved) {
        ProgramIdentity own = shape();
        return own.facts().entrySet().stream()
                .filter(fact -> fact.getKey().startsWith(WIDTH))
                .filter(fact -> !saved.facts()
                        .getOrDefault(fact.getKey(), fact.getValue())
                        .equals(fact.getValue()))
                .map(fact -> "the " + fact.getKey() + " was " + saved.facts().get(fact.getKey()) + " and is now "
                        + fact.getValue() + ", and the state of channels cannot be divided anew")
                .findFirst()
                .or(() -> own.differenceFrom(saved).map(difference -> "it is of another program, as " + difference));
    }

    private JobPlan.Pe own() {
        return job.plan().pes().get(pe);
    }

    private int channelsOf(int region) {
        return submission.channelsOf(region).size();
    }
}
