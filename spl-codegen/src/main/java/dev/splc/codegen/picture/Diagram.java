package dev.splc.codegen.picture;

import java.util.ArrayList;
import java.util.List;

/**
 * What a picture shows, without positions. All text is plain.
 *
 * @param groups each after the one that holds it
 */
public record Diagram(String title, String caption, List<Group> groups, List<Node> nodes, List<Edge> edges) {
    /** In place of the index of a group or of a PE. */
    public static final int NONE = -1;

    /** A frame around nodes: a composite instance or a parallel region. */
    public record Group(int parent, String title, String detail, boolean parallel) {}

    /** What a node is, which decides its colour. */
    public enum Role {
        SOURCE,
        STEP,
        SINK,
        COMPOSITE,
        PORT;

        static Role ofPrimitive(int inputs, int outputs) {
            return inputs == 0 ? SOURCE : outputs == 0 ? SINK : STEP;
        }
    }

    /**
     * An operator, or a port of the composite that is drawn.
     *
     * @param notes lines for the foot of its card
     */
    public record Node(
            int group,
            String title,
            String subtitle,
            Role role,
            int pe,
            List<String> inputs,
            List<Outlet> outlets,
            List<String> notes,
            String tooltip) {}

    /**
     * An output port.
     *
     * @param stream empty if the node's title names it
     * @param lines its type, as the card shows it
     * @param type the whole type
     */
    public record Outlet(String stream, List<String> lines, String type) {
        private static final int MOST_LINES = 8;

        static Outlet of(String stream, List<String> parts, String type) {
            if (parts.size() <= MOST_LINES) {
                return new Outlet(stream, parts, type);
            }
            List<String> lines = new ArrayList<>(parts.subList(0, MOST_LINES - 1));
            lines.add("and " + (parts.size() - lines.size()) + " more");
            return new Outlet(stream, List.copyOf(lines), type);
        }
    }

    /** A connection between ports of two nodes, which are given by index. */
    public record Edge(int from, int outlet, int to, int input, boolean queued) {}
}
