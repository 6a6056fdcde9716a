package dev.splc.codegen.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a diagram in Graphviz's language. */
public final class Dot {
    private final StringBuilder out = new StringBuilder();
    private final Diagram diagram;
    private final Map<Integer, List<Integer>> groupsByParent;
    private final Map<Integer, List<Integer>> nodesByGroup;

    private Dot(Diagram diagram) {
        this.diagram = diagram;
        this.groupsByParent = IntStream.range(0, diagram.groups().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> diagram.groups().get(i).parent()));
        this.nodesByGroup = IntStream.range(0, diagram.nodes().size())
                .boxed()
                .collect(Collectors.groupingBy(i -> diagram.nodes().get(i).group()));
    }

    public static String render(Diagram diagram) {
        return new Dot(diagram).graph();
    }

    private String graph() {
        out.append("digraph " + quoted(diagram.title()) + " {\n");
        out.append("  graph [rankdir=LR, labelloc=t, fontname=Helvetica, label="
                + quoted(diagram.title() + ": " + diagram.caption()) + "];\n");
        out.append("  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n");
        out.append("  edge [fontname=Helvetica, fontsize=10];\n");
        contents(Diagram.NONE, "  ");
        diagram.edges().forEach(this::edge);
        return out + "}\n";
    }

    private void contents(int parent, String indent) {
        for (int index : nodesByGroup.getOrDefault(parent, List.of())) {
            Diagram.Node node = diagram.nodes().get(index);
            List<String> lines = new ArrayList<>(List.of(node.title(), node.subtitle()));
            if (node.pe() != Diagram.NONE) {
                lines.add("PE " + node.pe());
            }
            lines.addAll(node.notes());
            out.append(indent + "n" + index + " [label=" + quoted(String.join("\n", lines)) + ", tooltip="
                    + quoted(node.tooltip()) + ", " + colours(Palette.of(node.role())) + "];\n");
        }
        for (int index : groupsByParent.getOrDefault(parent, List.of())) {
            Diagram.Group group = diagram.groups().get(index);
            out.append(indent + "subgraph cluster_" + index + " {\n");
            out.append(indent + "  graph [label=" + quoted(group.title() + ": " + group.detail())
                    + ", style=\"rounded,filled\", " + colours(Palette.of(group)) + "];\n");
            contents(index, indent + "  ");
            out.append(indent + "}\n");
        }
    }

    private void edge(Diagram.Edge edge) {
        Diagram.Node from = diagram.nodes().get(edge.from());
        Diagram.Outlet outlet = from.outlets().get(edge.outlet());
        String label =
                (outlet.stream().isEmpty() ? from.title() : outlet.stream()) + "\n" + String.join("\n", outlet.lines());
        boolean severalInputs = diagram.nodes().get(edge.to()).inputs().size() > 1;
        out.append("  n" + edge.from() + " -> n" + edge.to() + " [label=" + quoted(label) + ", tooltip="
                + quoted(outlet.type())
                + (severalInputs ? ", headlabel=" + edge.input() : "")
                + (edge.queued() ? ", style=dashed" : "") + "];\n");
    }

    private static String colours(Palette.Tone tone) {
        return "color=" + quoted(tone.line()) + ", fillcolor=" + quoted(tone.fill());
    }

    /** Graphviz reads both backslash escapes and HTML entities in a label. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;")
                        .replace("\n", "\\n")
                        .replaceAll("\\p{Cntrl}", "\uFFFD")
                + '"';
    }
}
