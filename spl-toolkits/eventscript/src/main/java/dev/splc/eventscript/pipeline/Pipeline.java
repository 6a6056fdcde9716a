package dev.splc.eventscript.pipeline;

import dev.splc.eventscript.model.Script;
import dev.splc.frontend.model.GuestProgram;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Scripts in a row. An emitted event goes to the next stage that has an input of its name, or else leaves the pipeline.
 * The inputs that no stage feeds are open to the outside.
 */
public record Pipeline(List<Stage> stages) implements GuestProgram {
    /** An input event of a stage. */
    public record Inlet(int stage, Script.Input event) {}

    /** An output event of a stage. */
    public record Outlet(int stage, Script.Output event) {}

    public Optional<Inlet> receiver(Outlet outlet) {
        return inlets().filter(each -> each.stage() > outlet.stage()
                        && each.event().name().equals(outlet.event().name()))
                .findFirst();
    }

    /** The inputs that are open to the outside, by name. */
    public Map<String, List<Inlet>> entrances() {
        Set<Inlet> fed = outlets().flatMap(each -> receiver(each).stream()).collect(Collectors.toSet());
        return inlets().filter(each -> !fed.contains(each))
                .collect(Collectors.groupingBy(each -> each.event().name(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The outputs that leave the pipeline, by name. */
    public Map<String, List<Outlet>> exits() {
        return outlets()
                .filter(each -> receiver(each).isEmpty())
                .collect(Collectors.groupingBy(each -> each.event().name(), LinkedHashMap::new, Collectors.toList()));
    }

    public boolean hasGroups() {
        return stages.stream().anyMatch(each -> each.script().isGrouped());
    }

    @Override
    public String stateShape() {
        return stages.stream().map(Stage::stateShape).collect(Collectors.joining("\n"));
    }

    Stream<Outlet> outlets() {
        return IntStream.range(0, stages.size()).boxed().flatMap(i -> stages.get(i).script().outputs().stream()
                .map(each -> new Outlet(i, each)));
    }

    private Stream<Inlet> inlets() {
        return IntStream.range(0, stages.size()).boxed().flatMap(i -> stages.get(i).script().inputs().stream()
                .map(each -> new Inlet(i, each)));
    }
}
