package dev.splc.eventscript.paths;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the paths wait after a stimulus, and the effects to run for it, in order. */
public record Step(Positions next, List<Integer> effects) {
    /** What happens before any event, to paths that begin at the node. */
    public static Step first(Network network, int node) {
        Walk walk = new Walk(network);
        walk.enter(node, Node.NONE);
        return walk.result();
    }

    /** Null if no path survives the stimulus. */
    public static @Nullable Step after(Network network, Positions from, Stimulus stimulus) {
        Walk walk = new Walk(network);
        walk.take(from, stimulus);
        return walk.survives() ? walk.result() : null;
    }

    /** The time markers at which paths wait, in rising order. */
    public static int[] timeMarkers(Network network, Positions positions) {
        BitSet markers = new BitSet();
        addTimeMarkers(network, positions, markers);
        return markers.stream().toArray();
    }

    private static void addTimeMarkers(Network network, Positions positions, BitSet markers) {
        for (Position position : positions.members) {
            if (network.node(position.node) instanceof Node.Time time) {
                markers.set(time.marker());
            }
            addTimeMarkers(network, position.left, markers);
            addTimeMarkers(network, position.right, markers);
        }
    }
}
