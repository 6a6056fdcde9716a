package dev.splc.codegen.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * The measures of a node's card, which layout and drawing share. Widths are estimated, as the fonts are the viewer's.
 */
final class Card {
    static final int MARGIN = 10;
    static final int HEAD = 42;
    static final int LINE = 15;
    static final int SECTION_PADDING = 6;
    static final int PE_BADGE = 42;
    static final double CODE_CHARACTER = 6.7;
    static final double TITLE_CHARACTER = 8.8;

    private static final int NARROWEST = 104;
    private static final int LONGEST_LINE = 48;
    private static final int PORT_SPACING = 14;

    private Card() {}

    /** Cuts a line that would make its card unwieldy. The tooltip and the JSON form have the whole. */
    static String shortened(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "…";
    }

    /** In characters, of which the East Asian ones and emoji are twice as wide. */
    static int columns(String line) {
        return shortened(line)
                .codePoints()
                .map(character -> character >= 0x2E80 ? 2 : 1)
                .sum();
    }

    static int width(Diagram.Node node) {
        double widest = Math.max(
                columns(node.title()) * TITLE_CHARACTER,
                columns(node.subtitle()) * CODE_CHARACTER + (node.pe() == Diagram.NONE ? 0 : PE_BADGE + MARGIN));
        List<String> lines = new ArrayList<>(node.notes());
        for (Diagram.Outlet outlet : node.outlets()) {
            lines.add(outlet.stream());
            lines.addAll(outlet.lines());
        }
        for (String line : lines) {
            widest = Math.max(widest, columns(line) * CODE_CHARACTER);
        }
        return Math.max(NARROWEST, (int) Math.ceil(widest) + 2 * MARGIN);
    }

    static int height(Diagram.Node node) {
        int content = top(node, node.outlets().size()) + section(node.notes().size());
        return Math.max(content, (node.inputs().size() + 1) * PORT_SPACING);
    }

    /** Where the section of an outlet starts; that after the last one holds the notes. */
    static int top(Diagram.Node node, int outlet) {
        return HEAD
                + node.outlets().subList(0, outlet).stream()
                        .mapToInt(each ->
                                section(each.lines().size() + (each.stream().isEmpty() ? 0 : 1)))
                        .sum();
    }

    private static int section(int lines) {
        return lines == 0 ? 0 : lines * LINE + 2 * SECTION_PADDING;
    }

    /** A stream leaves beside its name. */
    static int outletY(Diagram.Node node, int outlet) {
        return node.outlets().get(outlet).stream().isEmpty()
                ? HEAD / 2
                : top(node, outlet) + SECTION_PADDING + LINE / 2;
    }

    static int inputY(Diagram.Node node, int input) {
        int count = node.inputs().size();
        return count <= 2 ? HEAD * (2 * input + 1) / (2 * count) : height(node) * (input + 1) / (count + 1);
    }
}
