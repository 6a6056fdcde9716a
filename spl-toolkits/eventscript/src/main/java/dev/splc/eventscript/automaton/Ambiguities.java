package dev.splc.eventscript.automaton;

import dev.splc.eventscript.model.Pattern;
import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Node;
import dev.splc.eventscript.paths.Position;
import dev.splc.eventscript.paths.Positions;
import dev.splc.eventscript.paths.Step;
import dev.splc.eventscript.paths.Stimulus;
import dev.splc.frontend.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds where one path splits, because the next event matches two markers. Paths are followed one at a time, so markers
 * that overlap only as a result of an earlier split are not blamed.
 */
public final class Ambiguities {
    /** Higher counts bring no new splits. */
    private static final int COUNT_LIMIT = 2;

    /** Only products and deeply nested counts have more positions than markers. */
    private static final int EXTRA_POSITIONS = 2_000;

    private final NetworkBuilder builder;
    private final Network network;
    private final int symbols;
    private final Map<Position, BitSet> stimuliTaken = new HashMap<>();
    private final Set<Positions> seen = new HashSet<>();
    private final Deque<Positions> pending = new ArrayDeque<>();
    private final Map<Span, Split> splits = new TreeMap<>(Comparator.comparingInt(Span::start));

    /** The symbol is {@link Node#NONE} if what both markers match is a time. */
    public record Split(Span earlier, Span later, int symbol) {}

    private Ambiguities(Pattern pattern, int symbols) {
        builder = new NetworkBuilder(pattern, COUNT_LIMIT);
        network = builder.network();
        this.symbols = symbols;
    }

    /** In textual order, at most one for each marker. */
    public static List<Split> of(Pattern pattern, int symbols) {
        return new Ambiguities(pattern, symbols).find();
    }

    private List<Split> find() {
        reach(Step.first(network, network.start()));
        for (Node node : network.nodes()) {
            if (node instanceof Node.Product product) {
                reach(Step.first(network, product.left()));
                reach(Step.first(network, product.right()));
            }
        }
        while (!pending.isEmpty() && stimuliTaken.size() < network.nodes().size() + EXTRA_POSITIONS) {
            examine(pending.remove());
        }
        return List.copyOf(splits.values());
    }

    private void reach(Step step) {
        if (seen.add(step.next())) {
            pending.add(step.next());
        }
    }

    private void examine(Positions positions) {
        List<Position> inText = new ArrayList<>(positions.members());
        inText.sort(Comparator.comparingInt(each -> builder.spanOf(each.node()).start()));
        Map<Integer, Span> firstTaker = new HashMap<>();
        for (Position position : inText) {
            Span span = builder.spanOf(position.node());
            stimuliTaken.computeIfAbsent(position, this::follow).stream().forEach(stimulus -> {
                Span first = firstTaker.computeIfAbsent(stimulus, key -> span);
                if (!first.equals(span)) {
                    splits.putIfAbsent(span, new Split(first, span, stimulus < symbols ? stimulus : Node.NONE));
                }
            });
        }
    }

    /** The stimuli that the position takes, with time markers numbered after the symbols. */
    private BitSet follow(Position position) {
        Positions alone = Positions.of(List.of(position));
        if (network.node(position.node()) instanceof Node.Event event) {
            event.symbols().stream().limit(1).forEach(symbol -> takes(alone, Stimulus.event(symbol)));
            return event.symbols();
        }
        BitSet taken = new BitSet();
        for (int symbol = 0; symbol < symbols; symbol++) {
            taken.set(symbol, takes(alone, Stimulus.event(symbol)));
        }
        for (int marker : Step.timeMarkers(network, alone)) {
            BitSet due = new BitSet();
            due.set(marker);
            taken.set(symbols + marker, takes(alone, Stimulus.time(due)));
        }
        return taken;
    }

    private boolean takes(Positions from, Stimulus stimulus) {
        Step step = Step.after(network, from, stimulus);
        if (step != null) {
            reach(step);
        }
        return step != null;
    }
}
