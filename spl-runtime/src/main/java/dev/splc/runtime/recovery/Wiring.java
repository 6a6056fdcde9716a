package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Standstill;
import dev.splc.runtime.pe.Inlet;
import dev.splc.runtime.pe.PortAddress;
import dev.splc.runtime.pe.ProcessingElement;
import dev.splc.runtime.pe.Route;
import dev.splc.runtime.pe.Unwind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The connections of a unit to the run's queues, which outlive its launches. Ports are known by their position. */
final class Wiring {
    private final Clock clock;
    private final Standstill standstill;
    private final boolean isRegion;
    private final List<Entrance> entrances = new ArrayList<>();
    private final List<Inlet[]> transports = new ArrayList<>();
    private final List<Inlet> innerTransports = new ArrayList<>();
    private int endsOfLaunchSent;

    Wiring(Clock clock, Standstill standstill, boolean isRegion) {
        this.clock = clock;
        this.standstill = standstill;
        this.isRegion = isRegion;
    }

    /** Call it before the run makes its queues. */
    void interceptInputs(Launch first) {
        Set<PortAddress> fedFromInside = new HashSet<>();
        for (Route output : first.outputs()) {
            fedFromInside.add(output.destination());
        }
        for (ProcessingElement element : first.elements) {
            element.interceptInputs(input -> {
                Entrance.Feed inRegion =
                        fedFromInside.contains(input.address()) ? Entrance.Feed.INSIDE : Entrance.Feed.REPLAYED;
                Entrance entrance = new Entrance(
                        clock, standstill, isRegion ? inRegion : Entrance.Feed.LOSSY, first.group, input.inlet());
                entrances.add(entrance);
                return entrance;
            });
        }
    }

    /** Call it once the outputs lead to their queues. */
    void interceptOutputs(Launch first) {
        Set<PortAddress> inside = new HashSet<>();
        for (ProcessingElement.Input input : first.inputs()) {
            inside.add(input.address());
        }
        for (Route output : first.outputs()) {
            boolean staysInside = isRegion && inside.contains(output.destination());
            Inlet[] byChannel = output.transports();
            if (staysInside) {
                innerTransports.addAll(List.of(byChannel));
            }
            transports.add(
                    staysInside
                            ? byChannel
                            : Stream.of(byChannel).map(Exit::new).toArray(Inlet[]::new));
        }
        connectOutputs(first);
    }

    void connectOutputs(Launch launch) {
        List<Route> outputs = launch.outputs();
        for (int position = 0; position < outputs.size(); position++) {
            outputs.get(position).sendTo(transports.get(position));
        }
    }

    /** Call it when nothing of the discarded launch runs any more. */
    void flushInnerQueues() {
        for (Inlet transport : innerTransports) {
            transport.watermark(Entrance.END_OF_LAUNCH);
            endsOfLaunchSent++;
        }
    }

    boolean innerQueuesAreEmpty() {
        return entrances.stream().mapToInt(Entrance::endsOfLaunch).sum() == endsOfLaunchSent;
    }

    /** Opens the inner entrances before anything is replayed, since they would drop what that brings about. */
    void reopen(Launch launch) {
        List<ProcessingElement.Input> inputs = launch.inputs();
        List<Integer> replaying = new ArrayList<>();
        for (int position = 0; position < inputs.size(); position++) {
            if (entrances.get(position).isFedFromInside()) {
                entrances
                        .get(position)
                        .reopen(launch.group, inputs.get(position).inlet());
            } else {
                replaying.add(position);
            }
        }
        for (int position : replaying) {
            ProcessingElement.Input input = inputs.get(position);
            clock.start(input.operatorName(), input.address().operator(), () -> {
                try {
                    entrances.get(position).reopen(launch.group, input.inlet());
                } catch (Unwind reported) {
                    // The operator has told the host.
                }
            });
        }
    }

    void forget() {
        entrances.forEach(Entrance::forget);
    }
}
