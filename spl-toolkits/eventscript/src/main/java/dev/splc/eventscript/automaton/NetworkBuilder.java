package dev.splc.eventscript.automaton;

import dev.splc.eventscript.model.Pattern;
import dev.splc.eventscript.paths.Network;
import dev.splc.eventscript.paths.Node;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Builds the network of a pattern, from its end to its start. */
public final class NetworkBuilder {
    private static final int END = 0;

    private final List<Node> nodes = new ArrayList<>(List.of(new Node.End()));
    private final Map<Integer, Span> spans = new HashMap<>();
    private final int countLimit;
    private final int start;

    /** Counts are cut so that neither a minimum nor the rounds beyond it exceed the limit. */
    NetworkBuilder(Pattern pattern, int countLimit) {
        this.countLimit = countLimit;
        start = build(pattern, END);
    }

    public static Network network(Pattern pattern) {
        return new NetworkBuilder(pattern, Integer.MAX_VALUE).network();
    }

    Network network() {
        return new Network(List.copyOf(nodes), start);
    }

    /** The source of a node at which paths wait. */
    Span spanOf(int node) {
        return Objects.requireNonNull(spans.get(node));
    }

    private int build(Pattern pattern, int next) {
        if (pattern instanceof Pattern.Event event) {
            return add(new Node.Event(event.symbols(), event.store(), next), event.span());
        }
        if (pattern instanceof Pattern.Time time) {
            return add(new Node.Time(time.marker(), time.store(), next), time.span());
        }
        if (pattern instanceof Pattern.Actions actions) {
            return add(new Node.Act(actions.effect(), next));
        }
        if (pattern instanceof Pattern.Sequence sequence) {
            int first = next;
            for (int i = sequence.parts().size() - 1; i >= 0; i--) {
                first = build(sequence.parts().get(i), first);
            }
            return first;
        }
        if (pattern instanceof Pattern.Choice choice) {
            List<Integer> targets = new ArrayList<>();
            choice.alternatives().forEach(each -> targets.add(build(each, next)));
            return add(new Node.Fork(List.copyOf(targets)));
        }
        if (pattern instanceof Pattern.Product product) {
            int left = build(product.left(), END);
            int right = build(product.right(), END);
            return add(new Node.Product(product.isDifference(), left, right, next), product.span());
        }
        return repeat((Pattern.Repeat) pattern, next);
    }

    private int repeat(Pattern.Repeat repeat, int next) {
        if (repeat.min() == 0 && repeat.max() == 1) {
            return add(new Node.Fork(List.of(build(repeat.body(), next), next)));
        }
        int loop = add(new Node.End());
        int body = build(repeat.body(), loop);
        if (repeat.min() <= 1 && repeat.max() == Node.NONE) {
            nodes.set(loop, new Node.Fork(List.of(body, next)));
            return repeat.min() == 0 ? loop : body;
        }
        int min = Math.min(repeat.min(), countLimit);
        int max = repeat.max() == Node.NONE ? Node.NONE : min + Math.min(repeat.max() - repeat.min(), countLimit);
        nodes.set(loop, new Node.Count(min, max, body, next));
        return add(new Node.StartCount(loop));
    }

    private int add(Node node, Span span) {
        spans.put(nodes.size(), span);
        return add(node);
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }
}
