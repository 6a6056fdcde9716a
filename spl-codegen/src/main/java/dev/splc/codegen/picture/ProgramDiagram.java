package dev.splc.codegen.picture;

import dev.splc.frontend.check.Wording;
import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.graph.OutputPort;
import dev.splc.frontend.graph.ParallelRegion;
import dev.splc.frontend.graph.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes an expanded program as a diagram. A node has the index of its operator. */
public final class ProgramDiagram {
    private final Program program;
    private final List<Diagram.Group> groups = new ArrayList<>();
    private final Map<String, Integer> groupsByInstance = new HashMap<>();
    private final Map<String, ParallelRegion> regions = new HashMap<>();
    private final Set<List<Integer>> threadedPorts = new HashSet<>();
    private final int[] pes;

    private ProgramDiagram(Program program) {
        this.program = program;
        this.pes = ProgramFacts.peOfEachOperator(program);
        program.plan().regions().forEach(region -> regions.put(region.name(), region));
        program.plan().threadedPorts().forEach(port -> threadedPorts.add(List.of(port.operator(), port.port())));
    }

    public static Diagram of(Program program) {
        return new ProgramDiagram(program).diagram();
    }

    private Diagram diagram() {
        List<Diagram.Node> nodes = program.operators().stream().map(this::node).toList();
        List<Diagram.Edge> edges = new ArrayList<>();
        for (OperatorInstance operator : program.operators()) {
            for (InputPort port : operator.inputs()) {
                for (InputPort.Source source : port.sources()) {
                    edges.add(new Diagram.Edge(
                            source.operator(),
                            source.port(),
                            operator.index(),
                            port.index(),
                            isQueued(program.operators().get(source.operator()), operator, port)));
                }
            }
        }
        String caption = Wording.count(nodes.size(), "operator") + " in " + Wording.count(peCount(), "PE");
        return new Diagram(program.mainComposite(), caption, List.copyOf(groups), nodes, List.copyOf(edges));
    }

    private boolean isQueued(OperatorInstance from, OperatorInstance to, InputPort port) {
        return pes[from.index()] != pes[to.index()]
                || from.execution().region() != to.execution().region()
                || threadedPorts.contains(List.of(to.index(), port.index()));
    }

    private int peCount() {
        return program.plan().pes().size();
    }

    private Diagram.Node node(OperatorInstance operator) {
        String name = ProgramFacts.lastPart(operator.name());
        List<String> notes = new ArrayList<>();
        for (InputPort port : operator.inputs()) {
            port.sources().stream()
                    .flatMap(source -> source.entries().stream())
                    .map(entry -> port.name() + ": "
                            + (entry.attributes().isEmpty()
                                    ? ProgramFacts.spread(entry)
                                    : "split by " + String.join(", ", entry.attributes())))
                    .distinct()
                    .forEach(notes::add);
        }
        operator.settings().forEach((option, setting) -> ProgramFacts.terms(setting)
                .forEach(term -> notes.add(option + ": " + term)));
        return new Diagram.Node(
                groupOf(regions.containsKey(operator.name()) ? operator.name() : ProgramFacts.owner(operator.name())),
                name,
                operator.model().name(),
                Diagram.Role.ofPrimitive(
                        operator.inputs().size(), operator.outputs().size()),
                peCount() > 1 ? pes[operator.index()] : Diagram.NONE,
                operator.inputs().stream().map(InputPort::name).toList(),
                operator.outputs().stream().map(port -> outlet(operator, port)).toList(),
                List.copyOf(notes),
                operator.name() + " = " + ProgramFacts.qualifiedOperator(operator) + ", PE " + pes[operator.index()]);
    }

    private static Diagram.Outlet outlet(OperatorInstance operator, OutputPort port) {
        boolean namedByTitle = operator.outputs().size() == 1 && port.name().equals(operator.name());
        List<String> lines = operator.inputs().stream()
                .filter(input ->
                        input.type().equals(port.type()) && input.type().size() > 1)
                .findFirst()
                .map(input -> List.of(
                        operator.inputs().size() == 1 ? "same type as input" : "same type as input " + input.index()))
                .orElseGet(() -> port.type().attributes().stream()
                        .map(attribute -> attribute.type() + " " + attribute.name())
                        .toList());
        return Diagram.Outlet.of(
                namedByTitle ? "" : ProgramFacts.lastPart(port.name()),
                lines,
                port.type().toString());
    }

    private static String width(ParallelRegion region) {
        return "parallel × " + Objects.requireNonNullElse(region.widthParameter(), region.width());
    }

    /** Made on first use, so that a composite without operators has no frame. */
    private int groupOf(String instance) {
        if (instance.isEmpty()) {
            return Diagram.NONE;
        }
        Integer known = groupsByInstance.get(instance);
        if (known != null) {
            return known;
        }
        int parent = groupOf(ProgramFacts.owner(instance));
        String composite = program.composites().get(instance);
        ParallelRegion region = regions.get(instance);
        String detail = Stream.concat(
                        Stream.ofNullable(composite), Stream.ofNullable(region).map(ProgramDiagram::width))
                .collect(Collectors.joining(", "));
        groups.add(new Diagram.Group(parent, ProgramFacts.lastPart(instance), detail, region != null));
        groupsByInstance.put(instance, groups.size() - 1);
        return groups.size() - 1;
    }
}
