package dev.splc.codegen.picture;

import java.util.List;

/** Where the parts of a diagram lie, in pixels from its top left corner, each list in the diagram's order. */
public record Placement(int width, int height, List<Box> groups, List<Box> nodes, List<List<Point>> edges) {
    /** A rectangle. */
    public record Box(int x, int y, int width, int height) {}

    /** An end or a bend of an edge. */
    public record Point(int x, int y) {}
}
