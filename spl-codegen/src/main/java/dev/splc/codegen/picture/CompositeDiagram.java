package dev.splc.codegen.picture;

import dev.splc.frontend.ast.Annotation;
import dev.splc.frontend.ast.Clause;
import dev.splc.frontend.ast.Definition;
import dev.splc.frontend.ast.Invocation;
import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.TypeSyntax;
import dev.splc.frontend.check.Wording;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes the graph of one composite as it is written: the composites that it invokes stay closed, and its ports are
 * nodes. That needs no invocation, so it works whatever the ports and parameters are.
 */
public final class CompositeDiagram {
    private record Producer(int node, int outlet) {}

    private final List<Diagram.Node> nodes = new ArrayList<>();
    private final List<Diagram.Edge> edges = new ArrayList<>();
    private final Map<String, Producer> producers = new HashMap<>();

    private CompositeDiagram() {}

    public static Diagram of(Definition.Composite composite, Predicate<Invocation> invokesComposite) {
        CompositeDiagram diagram = new CompositeDiagram();
        composite.inputs().forEach(diagram::addInput);
        int first = diagram.nodes.size();
        composite.graph().forEach(invocation -> diagram.add(invocation, invokesComposite.test(invocation)));
        for (int i = 0; i < composite.graph().size(); i++) {
            List<Invocation.Input> inputs = composite.graph().get(i).inputs();
            for (int port = 0; port < inputs.size(); port++) {
                for (Name stream : inputs.get(port).streams()) {
                    diagram.connect(stream, first + i, port);
                }
            }
        }
        composite.outputs().forEach(diagram::addOutput);
        return new Diagram(
                composite.name().text(),
                Wording.count(composite.graph().size(), "invocation"),
                List.of(),
                List.copyOf(diagram.nodes),
                List.copyOf(diagram.edges));
    }

    private void addInput(Definition.Port port) {
        producers.put(port.name().text(), new Producer(nodes.size(), 0));
        addPort(port, "input port", List.of(), List.of(outlet("", port.type())));
    }

    private void addOutput(Definition.Port port) {
        connect(port.name(), nodes.size(), 0);
        addPort(port, "output port", List.of(port.name().text()), List.of());
    }

    private void addPort(Definition.Port port, String kind, List<String> inputs, List<Diagram.Outlet> outlets) {
        String name = port.name().text();
        nodes.add(new Diagram.Node(
                Diagram.NONE,
                name,
                kind,
                Diagram.Role.PORT,
                Diagram.NONE,
                inputs,
                outlets,
                List.of(),
                kind + " " + name));
    }

    private void add(Invocation invocation, boolean isComposite) {
        String name = nameOf(invocation);
        List<Diagram.Outlet> outlets = new ArrayList<>();
        for (Invocation.Output output : invocation.outputs()) {
            String stream = output.stream().text();
            producers.put(stream, new Producer(nodes.size(), outlets.size()));
            outlets.add(outlet(invocation.outputs().size() == 1 && stream.equals(name) ? "" : stream, output.type()));
        }
        List<String> notes = Stream.concat(
                        invocation.annotations().stream().map(Annotation::span),
                        invocation.configs().stream().map(Clause::span))
                .map(span -> oneLine(span).replaceFirst(" ?;$", ""))
                .toList();
        nodes.add(new Diagram.Node(
                Diagram.NONE,
                name,
                invocation.operator().name().text(),
                isComposite
                        ? Diagram.Role.COMPOSITE
                        : Diagram.Role.ofPrimitive(invocation.inputs().size(), outlets.size()),
                Diagram.NONE,
                invocation.inputs().stream()
                        .map(port -> port.streams().get(0).text())
                        .toList(),
                List.copyOf(outlets),
                notes,
                name + " = " + invocation.operator()));
    }

    /** The name after {@code as}, or else that of the first output. */
    public static String nameOf(Invocation invocation) {
        Name given = invocation.instanceName();
        return (given != null ? given : invocation.outputs().get(0).stream()).text();
    }

    private static Diagram.Outlet outlet(String stream, @Nullable TypeSyntax type) {
        List<String> parts = type == null ? List.of("any type") : partsOf(type);
        return Diagram.Outlet.of(stream, parts, String.join(", ", parts));
    }

    /** The attributes or the types that a tuple body lists, as written. */
    public static List<String> partsOf(TypeSyntax type) {
        if (type instanceof TypeSyntax.TupleOf tuple) {
            return tuple.attributes().stream()
                    .map(each -> oneLine(each.type().span()) + " " + each.name().text())
                    .toList();
        }
        List<TypeSyntax> parts = type instanceof TypeSyntax.Extension extension ? extension.parts() : List.of(type);
        return parts.stream().map(part -> oneLine(part.span())).toList();
    }

    private static String oneLine(Span span) {
        return span.text().replaceAll("\\s+", " ");
    }

    private void connect(Name stream, int node, int port) {
        Producer producer = Objects.requireNonNull(producers.get(stream.text()));
        edges.add(new Diagram.Edge(producer.node(), producer.outlet(), node, port, false));
    }
}
