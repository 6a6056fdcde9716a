package dev.splc.eventscript.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A regular expression as a graph of linear size: neither counts nor {@code &} and {@code -} are multiplied out. */
public record Network(List<Node> nodes, int start) {
    private static final int EVENT = 0;
    private static final int TIME = 1;
    private static final int ACT = 2;
    private static final int FORK = 3;
    private static final int START_COUNT = 4;
    private static final int COUNT = 5;
    private static final int PRODUCT = 6;
    private static final int END = 7;

    public Node node(int index) {
        return nodes.get(index);
    }

    public void write(Numbers.Writer out) {
        out.add(start, nodes.size());
        for (Node node : nodes) {
            if (node instanceof Node.Event event) {
                out.add(EVENT).list(event.symbols().stream().toArray()).add(event.store(), event.next());
            } else if (node instanceof Node.Time time) {
                out.add(TIME, time.marker(), time.store(), time.next());
            } else if (node instanceof Node.Act act) {
                out.add(ACT, act.effect(), act.next());
            } else if (node instanceof Node.Fork fork) {
                out.add(FORK)
                        .list(fork.targets().stream()
                                .mapToInt(Integer::intValue)
                                .toArray());
            } else if (node instanceof Node.StartCount first) {
                out.add(START_COUNT, first.next());
            } else if (node instanceof Node.Count count) {
                out.add(COUNT, count.min(), count.max(), count.body(), count.next());
            } else if (node instanceof Node.Product product) {
                out.add(PRODUCT, product.isDifference() ? 1 : 0, product.left(), product.right(), product.next());
            } else {
                out.add(END);
            }
        }
    }

    public static Network read(Numbers in) {
        int start = in.next();
        List<Node> nodes = new ArrayList<>();
        for (int left = in.next(); left > 0; left--) {
            nodes.add(
                    switch (in.next()) {
                        case EVENT -> new Node.Event(bits(in.list()), in.next(), in.next());
                        case TIME -> new Node.Time(in.next(), in.next(), in.next());
                        case ACT -> new Node.Act(in.next(), in.next());
                        case FORK ->
                            new Node.Fork(Arrays.stream(in.list()).boxed().toList());
                        case START_COUNT -> new Node.StartCount(in.next());
                        case COUNT -> new Node.Count(in.next(), in.next(), in.next(), in.next());
                        case PRODUCT -> new Node.Product(in.next() == 1, in.next(), in.next(), in.next());
                        default -> new Node.End();
                    });
        }
        return new Network(List.copyOf(nodes), start);
    }

    private static BitSet bits(int[] members) {
        BitSet bits = new BitSet();
        for (int member : members) {
            bits.set(member);
        }
        return bits;
    }
}
