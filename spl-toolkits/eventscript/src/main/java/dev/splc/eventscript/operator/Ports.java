package dev.splc.eventscript.operator;

import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.eventscript.model.DataType;
import dev.splc.eventscript.model.Script;
import dev.splc.eventscript.pipeline.Pipeline;
import dev.splc.eventscript.pipeline.SplTypes;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Pairs an invocation's ports with a pipeline's events by name, and checks their types. */
final class Ports {
    private final OperatorInstance instance;
    private final Map<String, List<Pipeline.Inlet>> entrances;
    private final Map<String, List<Pipeline.Outlet>> exits;

    Ports(OperatorInstance instance, Pipeline pipeline) {
        this.instance = instance;
        entrances = pipeline.entrances();
        exits = pipeline.exits();
    }

    /** The attribute that holds a value which is no structure: the only one, or else that with the usual name; or -1. */
    static int carrier(TupleType tuple, String event) {
        return tuple.size() == 1 ? 0 : tuple.indexOf(usualName(event));
    }

    private static String usualName(String event) {
        return event.equals(Script.ERROR_EVENT) ? "message" : "value";
    }

    List<Pipeline.Inlet> inlets(InputPort port) {
        return entrances.getOrDefault(port.name(), List.of());
    }

    Optional<OutputPort> output(String event) {
        return instance.outputs().stream()
                .filter(port -> eventOf(port).equals(event))
                .findFirst();
    }

    private String eventOf(OutputPort port) {
        boolean getsErrors = instance.outputs().stream()
                .filter(this::mayGetErrors)
                .findFirst()
                .filter(port::equals)
                .isPresent();
        return getsErrors ? Script.ERROR_EVENT : port.localName();
    }

    /** An SPL name cannot be {@code $error}, so it is the port named nearly so, or one to spare after all the others. */
    private boolean mayGetErrors(OutputPort port) {
        List<String> before = instance.outputs().subList(0, port.index()).stream()
                .map(OutputPort::localName)
                .toList();
        boolean isSpare = port.index() == instance.outputs().size() - 1 && before.containsAll(exits.keySet());
        return !exits.containsKey(port.localName())
                && (isSpare || port.localName().matches("(?i)errors?"));
    }

    void check(Consumer<Diagnostic> report) {
        List<Diagnostic> errors = new ArrayList<>();
        instance.inputs().forEach(port -> checkInput(port, errors));
        instance.outputs().forEach(port -> checkOutput(port, errors));
        errors.forEach(report);
        if (!errors.isEmpty()) {
            return;
        }
        entrances.forEach((name, inlets) -> {
            if (instance.inputs().stream().noneMatch(port -> port.name().equals(name))) {
                report.accept(missing(
                                "input",
                                name,
                                "never arrives",
                                inlets.get(0).event().span())
                        .withHint("each event has a port of its own, and `;` separates ports"));
            }
        });
        exits.forEach((name, outlets) -> {
            if (output(name).isEmpty()) {
                report.accept(missing(
                        "output", name, "is dropped", outlets.get(0).event().span()));
            }
        });
    }

    private void checkInput(InputPort port, List<Diagnostic> errors) {
        if (inlets(port).isEmpty()) {
            errors.add(unknown("input", port.name(), port.span(), entrances.keySet()));
        }
        for (Pipeline.Inlet inlet : inlets(port)) {
            Script.Input event = inlet.event();
            whyNot(port.type(), event.name(), event.type(), true)
                    .ifPresent(problem -> errors.add(misfit(port.span(), event.name(), problem)
                            .withNote(event.span(), "the event is declared here")));
        }
    }

    private void checkOutput(OutputPort port, List<Diagnostic> errors) {
        String name = eventOf(port);
        if (name.equals(Script.ERROR_EVENT)) {
            whyNot(port.type(), name, DataType.Basic.STRING, false)
                    .ifPresent(problem -> errors.add(misfit(port.span(), name, problem)
                            .withHint("this port is named after no output event, so it gets the errors")));
        } else if (!exits.containsKey(name)) {
            errors.add(unknown("output", name, port.span(), exits.keySet()));
        }
        for (Pipeline.Outlet outlet : exits.getOrDefault(name, List.of())) {
            whyNot(port.type(), name, outlet.event().type(), false)
                    .ifPresent(problem -> errors.add(misfit(port.span(), name, problem)
                            .withNote(outlet.event().span(), "the event is declared here")));
        }
    }

    private static Optional<String> whyNot(TupleType tuple, String event, DataType type, boolean isInput) {
        Type carrier = tuple;
        String path = "";
        if (!(type instanceof DataType.Structure)) {
            int index = carrier(tuple, event);
            if (index < 0) {
                return Optional.of(
                        "its " + type + " needs a single attribute, or one named `" + usualName(event) + "`");
            }
            carrier = tuple.attribute(index).type();
            path = tuple.attribute(index).name();
        }
        return isInput ? SplTypes.whyNotRead(carrier, type, path) : SplTypes.whyNotWritten(type, carrier, path);
    }

    private static Diagnostic misfit(Span port, String event, String problem) {
        return EventScriptCode.BAD_PORT.at(port, "this port does not fit the event `" + event + "`: " + problem);
    }

    private static Diagnostic unknown(String side, String name, Span port, Set<String> events) {
        return EventScriptCode.BAD_PORT
                .at(port, "the script has no " + side + " event `" + name + "`")
                .withHint(Wording.suggest(name, events, "name the port after its event with `as`; the events are"));
    }

    private Diagnostic missing(String side, String name, String consequence, Span declaration) {
        return EventScriptCode.MISSING_PORT
                .at(instance.span(), "the " + side + " event `" + name + "` has no port, so it " + consequence)
                .withNote(declaration, "the event is declared here");
    }
}
