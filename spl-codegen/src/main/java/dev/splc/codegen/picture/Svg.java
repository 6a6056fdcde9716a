package dev.splc.codegen.picture;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Draws a diagram. The result refers to nothing outside itself and has no ids, scripts or style sheets, so a page may
 * hold several. Each {@code g.node} has its index in {@code data-node}; each {@code g.edge} has {@code data-from} and
 * {@code data-to}, as "node:port".
 */
public final class Svg {
    private static final String SANS = "Inter, 'Segoe UI', Helvetica, Arial, 'DejaVu Sans', sans-serif";
    private static final String CODE = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";
    private static final int MARGIN = 20;
    private static final int HEADING = 52;
    private static final int CORNER = 7;
    private static final int ARROW = 8;
    private static final int BASELINE = 11;

    private final StringBuilder out = new StringBuilder();
    private final Diagram diagram;

    private Svg(Diagram diagram) {
        this.diagram = diagram;
    }

    public static String render(Diagram diagram) {
        return new Svg(diagram).draw(ElkPlacer.place(diagram));
    }

    private String draw(Placement placement) {
        double heading = (Card.columns(diagram.title()) + 1) * Card.TITLE_CHARACTER
                + diagram.caption().length() * Card.CODE_CHARACTER;
        int width = Math.max(placement.width(), (int) heading) + 2 * MARGIN;
        int height = placement.height() + HEADING + MARGIN;
        tag(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%s\" height=\"%s\" viewBox=\"0 0 %1$s %2$s\" role=\"img\""
                        + " font-family=\"%s\" font-size=\"11\" fill=\"%s\">",
                width, height, CODE, Palette.INK);
        tag("<title>%s</title>", "The stream graph of " + diagram.title());
        tag("<rect width=\"%s\" height=\"%s\" rx=\"10\" fill=\"#fff\"/>", width, height);
        heading(MARGIN, 30, Card.shortened(diagram.title()), diagram.caption());
        tag("<g transform=\"translate(%s %s)\">", MARGIN, HEADING);
        for (int i = 0; i < diagram.groups().size(); i++) {
            group(diagram.groups().get(i), placement.groups().get(i));
        }
        for (int i = 0; i < diagram.edges().size(); i++) {
            edge(diagram.edges().get(i), placement.edges().get(i));
        }
        for (int i = 0; i < diagram.nodes().size(); i++) {
            node(i, placement.nodes().get(i));
        }
        return out + "</g>\n</svg>\n";
    }

    private void heading(int x, int y, String title, String detail) {
        tag(
                "<text x=\"%s\" y=\"%s\"><tspan font-family=\"%s\" font-size=\"13\" font-weight=\"600\">%s</tspan>"
                        + "<tspan dx=\"8\" fill=\"%s\">%s</tspan></text>",
                x, y, SANS, title, Palette.FAINT_INK, detail);
    }

    private void group(Diagram.Group group, Placement.Box box) {
        Palette.Tone tone = Palette.of(group);
        // A region looks like a pile of frames, as it has one for each channel.
        for (int offset = group.parallel() ? 8 : 0; offset >= 0; offset -= 4) {
            tag(
                    "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" rx=\"10\" fill=\"%s\" stroke=\"%s\"/>",
                    box.x() + offset, box.y() + offset, box.width(), box.height(), tone.fill(), tone.line());
        }
        heading(box.x() + 16, box.y() + 22, Card.shortened(group.title()), Card.shortened(group.detail()));
    }

    private void edge(Diagram.Edge edge, List<Placement.Point> route) {
        Diagram.Node from = diagram.nodes().get(edge.from());
        Diagram.Outlet outlet = from.outlets().get(edge.outlet());
        Placement.Point end = route.get(route.size() - 1);
        tag(
                "<g class=\"edge\" data-from=\"%s:%s\" data-to=\"%s:%s\"><title>%s: %s</title>",
                edge.from(),
                edge.outlet(),
                edge.to(),
                edge.input(),
                outlet.stream().isEmpty() ? from.title() : outlet.stream(),
                outlet.type());
        tag(
                "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.5\" stroke-dasharray=\"%s\"/>",
                rounded(route), Palette.EDGE, edge.queued() ? "5 3" : "none");
        tag("<path d=\"M%s %sl-%s -4v8z\" fill=\"%s\"/></g>", end.x(), end.y(), ARROW, Palette.EDGE);
    }

    /** The route with round corners, ending inside the arrowhead. */
    private static String rounded(List<Placement.Point> route) {
        StringBuilder path = new StringBuilder("M" + pair(route.get(0)));
        for (int i = 1; i < route.size() - 1; i++) {
            Placement.Point corner = route.get(i);
            path.append('L').append(pair(towards(corner, route.get(i - 1))));
            path.append('Q').append(pair(corner)).append(' ').append(pair(towards(corner, route.get(i + 1))));
        }
        Placement.Point end = route.get(route.size() - 1);
        return path + "L" + pair(new Placement.Point(end.x() - ARROW / 2, end.y()));
    }

    private static Placement.Point towards(Placement.Point from, Placement.Point to) {
        return new Placement.Point(from.x() + step(to.x() - from.x()), from.y() + step(to.y() - from.y()));
    }

    private static int step(int distance) {
        return Integer.signum(distance) * Math.min(CORNER, Math.abs(distance) / 2);
    }

    private static String pair(Placement.Point point) {
        return point.x() + " " + point.y();
    }

    private void node(int index, Placement.Box box) {
        Diagram.Node node = diagram.nodes().get(index);
        Palette.Tone tone = Palette.of(node.role());
        tag(
                "<g class=\"node\" data-node=\"%s\" transform=\"translate(%s %s)\"><title>%s</title>",
                index,
                box.x(),
                box.y(),
                Stream.concat(Stream.of(node.tooltip()), node.notes().stream()).collect(Collectors.joining("\n")));
        tag("<rect width=\"%s\" height=\"%s\" rx=\"%s\" fill=\"%s\"/>", box.width(), box.height(), CORNER, tone.fill());
        if (!node.outlets().isEmpty() || !node.notes().isEmpty()) {
            tag(
                    "<path d=\"M0 %s H%s V%s q0 %s -%4$s %4$s H%4$s q-%4$s 0 -%4$s -%4$s z\" fill=\"#fff\"/>",
                    Card.HEAD, box.width(), box.height() - CORNER, CORNER);
        }
        tag(
                "<rect width=\"%s\" height=\"%s\" rx=\"%s\" fill=\"none\" stroke=\"%s\"/>",
                box.width(), box.height(), CORNER, tone.line());
        tag(
                "<text x=\"%s\" y=\"18\" font-family=\"%s\" font-size=\"13\" font-weight=\"600\">%s</text>",
                Card.MARGIN, SANS, Card.shortened(node.title()));
        line(22, node.subtitle(), Palette.FAINT_INK, "normal");
        if (node.pe() != Diagram.NONE) {
            peBadge(node.pe(), box.width() - Card.PE_BADGE - 6);
        }
        for (int i = 0; i < node.outlets().size(); i++) {
            outlet(node, i, box.width());
        }
        if (!node.notes().isEmpty()) {
            int y = section(node, node.outlets().size(), box.width());
            for (String note : node.notes()) {
                line(y, note, "#9a4a0b", "normal");
                y += Card.LINE;
            }
        }
        out.append("</g>\n");
    }

    private void peBadge(int pe, int x) {
        tag(
                "<rect x=\"%s\" y=\"23\" width=\"%s\" height=\"14\" rx=\"7\" fill=\"%s\"/>",
                x, Card.PE_BADGE, Palette.ofPe(pe));
        tag(
                "<text x=\"%s\" y=\"33\" font-size=\"9\" font-weight=\"bold\" text-anchor=\"middle\" fill=\"#fff\">PE %s</text>",
                x + Card.PE_BADGE / 2, pe);
    }

    private void outlet(Diagram.Node node, int index, int width) {
        Diagram.Outlet outlet = node.outlets().get(index);
        int y = section(node, index, width);
        if (!outlet.stream().isEmpty()) {
            line(y, outlet.stream(), Palette.INK, "bold");
            y += Card.LINE;
        }
        for (String text : outlet.lines()) {
            // Some viewers drop a space at the end of a tspan, so it goes with the name.
            int name = Math.max(0, text.lastIndexOf(' '));
            if (Card.shortened(text).equals(text)) {
                tag(
                        "<text x=\"%s\" y=\"%s\"><tspan fill=\"%s\">%s</tspan>%s</text>",
                        Card.MARGIN, y + BASELINE, Palette.FAINT_INK, text.substring(0, name), text.substring(name));
            } else {
                line(y, text, Palette.FAINT_INK, "normal");
            }
            y += Card.LINE;
        }
        tag("<circle cx=\"%s\" cy=\"%s\" r=\"3.5\" fill=\"%s\"/>", width, Card.outletY(node, index), Palette.EDGE);
    }

    /** Draws the rule above a section, and returns the top of its first line. */
    private int section(Diagram.Node node, int index, int width) {
        int top = Card.top(node, index);
        tag(
                "<path d=\"M0 %s H%s\" stroke=\"%s\" stroke-opacity=\".35\"/>",
                top, width, Palette.of(node.role()).line());
        return top + Card.SECTION_PADDING;
    }

    private void line(int top, String text, String colour, String weight) {
        tag(
                "<text x=\"%s\" y=\"%s\" fill=\"%s\" font-weight=\"%s\">%s</text>",
                Card.MARGIN, top + BASELINE, colour, weight, Card.shortened(text));
    }

    /** Every value is escaped, so only the template can hold markup. */
    private void tag(String template, Object... values) {
        Object[] escaped =
                Stream.of(values).map(value -> Markup.escape(value.toString())).toArray();
        out.append(template.formatted(escaped)).append('\n');
    }
}
