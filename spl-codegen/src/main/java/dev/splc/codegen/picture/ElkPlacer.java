package dev.splc.codegen.picture;

import dev.splc.codegen.Analyzer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.HierarchyHandling;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a diagram out from left to right, with ELK's layered algorithm. No other class touches ELK. */
public final class ElkPlacer {
    private static final int GROUP_MARGIN = 16;
    private static final int GROUP_HEAD = 34;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final ElkNode root = ElkGraphUtil.createGraph();
    private final List<ElkNode> groups = new ArrayList<>();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    private ElkPlacer() {}

    /** The same diagram always gets the same placement. */
    public static Placement place(Diagram diagram) {
        return Analyzer.onLargeStack(() -> {
            Placement placement =
                    new ElkPlacer().run(diagram, new int[diagram.groups().size()]);
            // ELK ignores a frame's minimum width here, so frames narrower than their title get more padding.
            int[] lacking = new int[diagram.groups().size()];
            Arrays.setAll(
                    lacking,
                    i -> Math.max(
                            0,
                            titleWidth(diagram.groups().get(i))
                                    - placement.groups().get(i).width()));
            return Arrays.stream(lacking).allMatch(each -> each == 0)
                    ? placement
                    : new ElkPlacer().run(diagram, lacking);
        });
    }

    private static int titleWidth(Diagram.Group group) {
        return (int) (Card.columns(group.title()) * Card.TITLE_CHARACTER
                        + (Card.columns(group.detail()) + 1) * Card.CODE_CHARACTER)
                + 2 * GROUP_MARGIN;
    }

    private Placement run(Diagram diagram, int[] extraWidths) {
        configure(root, new ElkPadding(0));
        for (Diagram.Group group : diagram.groups()) {
            double side = GROUP_MARGIN + extraWidths[groups.size()] / 2.0;
            ElkNode frame = ElkGraphUtil.createNode(parent(group.parent()));
            configure(frame, new ElkPadding(GROUP_HEAD, side, GROUP_MARGIN, side));
            groups.add(frame);
        }
        diagram.nodes().forEach(this::add);
        for (Diagram.Edge edge : diagram.edges()) {
            int outlet = diagram.nodes().get(edge.from()).inputs().size() + edge.outlet();
            edges.add(ElkGraphUtil.createSimpleEdge(
                    nodes.get(edge.from()).getPorts().get(outlet),
                    nodes.get(edge.to()).getPorts().get(edge.input())));
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new Placement(
                round(root.getWidth()),
                round(root.getHeight()),
                groups.stream().map(ElkPlacer::box).toList(),
                nodes.stream().map(ElkPlacer::box).toList(),
                edges.stream().map(ElkPlacer::route).toList());
    }

    private ElkNode parent(int group) {
        return group == Diagram.NONE ? root : groups.get(group);
    }

    private static void configure(ElkNode frame, ElkPadding padding) {
        frame.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        frame.setProperty(CoreOptions.HIERARCHY_HANDLING, HierarchyHandling.INCLUDE_CHILDREN);
        frame.setProperty(CoreOptions.PADDING, padding);
        frame.setProperty(CoreOptions.SPACING_NODE_NODE, 24.0);
        frame.setProperty(CoreOptions.SPACING_EDGE_NODE, 18.0);
        frame.setProperty(CoreOptions.SPACING_NODE_SELF_LOOP, 18.0);
        frame.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 32.0);
        frame.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        frame.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.NONE);
    }

    private void add(Diagram.Node node) {
        ElkNode card = ElkGraphUtil.createNode(parent(node.group()));
        card.setDimensions(Card.width(node), Card.height(node));
        card.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        for (int i = 0; i < node.inputs().size(); i++) {
            addPort(card, PortSide.WEST, 0, Card.inputY(node, i));
        }
        for (int i = 0; i < node.outlets().size(); i++) {
            addPort(card, PortSide.EAST, card.getWidth(), Card.outletY(node, i));
        }
        nodes.add(card);
    }

    private static void addPort(ElkNode card, PortSide side, double x, double y) {
        ElkPort port = ElkGraphUtil.createPort(card);
        port.setProperty(CoreOptions.PORT_SIDE, side);
        port.setLocation(x, y);
    }

    private static Placement.Box box(ElkNode node) {
        KVector corner = ElkUtil.absolutePosition(node);
        return new Placement.Box(round(corner.x), round(corner.y), round(node.getWidth()), round(node.getHeight()));
    }

    private static List<Placement.Point> route(ElkEdge edge) {
        KVector origin = ElkUtil.absolutePosition(edge.getContainingNode());
        return ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(point -> new Placement.Point(round(origin.x + point.x), round(origin.y + point.y)))
                .toList();
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }
}
