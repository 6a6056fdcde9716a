package dev.splc.eventscript.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Moves every path over one stimulus and on to where it next waits, noting the effects that it passes. */
final class Walk {
    private static final int[] NO_COUNTS = {};

    private final Network network;
    private final List<Position> waiting = new ArrayList<>();
    private final EffectOrder effects = new EffectOrder();

    /** For each path that has come to the end, the last action that it passed. */
    private final Set<Integer> ends = new HashSet<>();

    private final Set<Visit> visited = new HashSet<>();
    private final Deque<Visit> pending = new ArrayDeque<>();

    /** A path between two markers. */
    private static final class Visit {
        final int node;
        final int[] counts;

        /** How many of the innermost counts are in a round that has matched no event yet. */
        final int emptyRounds;

        final int lastAction;

        Visit(int node, int[] counts, int emptyRounds, int lastAction) {
            this.node = node;
            this.counts = counts;
            this.emptyRounds = emptyRounds;
            this.lastAction = lastAction;
        }

        Visit at(int next, int action) {
            return new Visit(next, counts, emptyRounds, action);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Visit that
                    && node == that.node
                    && emptyRounds == that.emptyRounds
                    && lastAction == that.lastAction
                    && Arrays.equals(counts, that.counts);
        }

        @Override
        public int hashCode() {
            return ((node * 8191 + lastAction) * 31 + emptyRounds) * 8191 + Arrays.hashCode(counts);
        }
    }

    Walk(Network network) {
        this.network = network;
    }

    void enter(int node, int lastAction) {
        pending.add(new Visit(node, NO_COUNTS, 0, lastAction));
        run();
    }

    void take(Positions from, Stimulus stimulus) {
        for (Position position : from.members) {
            Node node = network.node(position.node);
            if (node instanceof Node.Event event) {
                if (stimulus.symbol() != Node.NONE && event.symbols().get(stimulus.symbol())) {
                    match(position, event.store(), event.next());
                }
            } else if (node instanceof Node.Time time) {
                if (stimulus.timeMarkers().get(time.marker())) {
                    match(position, time.store(), time.next());
                }
            } else if (node instanceof Node.Product product) {
                Walk left = new Walk(network);
                Walk right = new Walk(network);
                left.take(position.left, stimulus);
                right.take(position.right, stimulus);
                if (left.survives() && (product.isDifference() || right.survives())) {
                    join(product, new Visit(position.node, position.counts, 0, Node.NONE), left, right);
                }
            }
        }
        run();
    }

    boolean survives() {
        return !waiting.isEmpty() || !ends.isEmpty();
    }

    Step result() {
        return new Step(Positions.of(waiting), effects.inOrder());
    }

    private void match(Position position, int store, int next) {
        if (store != Node.NONE) {
            effects.store(store);
        }
        pending.add(new Visit(next, position.counts, 0, Node.NONE));
    }

    private void run() {
        while (!pending.isEmpty()) {
            Visit visit = pending.remove();
            Node node = network.node(visit.node);
            if (node instanceof Node.Event || node instanceof Node.Time) {
                waiting.add(new Position(visit.node, visit.counts, Positions.NONE, Positions.NONE));
            } else if (visited.add(visit)) {
                pass(node, visit);
            }
        }
    }

    private void pass(Node node, Visit visit) {
        if (node instanceof Node.Act act) {
            effects.action(visit.lastAction, act.effect());
            pending.add(visit.at(act.next(), act.effect()));
        } else if (node instanceof Node.Fork fork) {
            for (int target : fork.targets()) {
                pending.add(visit.at(target, visit.lastAction));
            }
        } else if (node instanceof Node.StartCount start) {
            int[] counts = Arrays.copyOf(visit.counts, visit.counts.length + 1);
            branch((Node.Count) network.node(start.next()), counts, visit.emptyRounds, visit.lastAction);
        } else if (node instanceof Node.Count count) {
            if (visit.emptyRounds > 0) {
                // The remaining rounds can be empty too, and would reach nothing new.
                leave(count, visit.counts, visit.emptyRounds - 1, visit.lastAction);
            } else {
                branch(count, visit.counts, 0, visit.lastAction);
            }
        } else if (node instanceof Node.Product product) {
            Walk left = new Walk(network);
            Walk right = new Walk(network);
            left.enter(product.left(), visit.lastAction);
            right.enter(product.right(), visit.lastAction);
            join(product, visit, left, right);
        } else {
            ends.add(visit.lastAction);
        }
    }

    private void branch(Node.Count count, int[] counts, int outerEmptyRounds, int lastAction) {
        int done = counts[counts.length - 1];
        if (done >= count.min()) {
            leave(count, counts, outerEmptyRounds, lastAction);
        }
        if (count.max() == Node.NONE || done < count.max()) {
            int[] raised = counts.clone();
            raised[raised.length - 1] = count.max() == Node.NONE && done == count.min() ? done : done + 1;
            pending.add(new Visit(count.body(), raised, outerEmptyRounds + 1, lastAction));
        }
    }

    private void leave(Node.Count count, int[] counts, int outerEmptyRounds, int lastAction) {
        pending.add(new Visit(count.next(), Arrays.copyOf(counts, counts.length - 1), outerEmptyRounds, lastAction));
    }

    private void join(Node.Product product, Visit visit, Walk left, Walk right) {
        effects.addAll(left.effects);
        if (right.survives()) {
            effects.addAll(right.effects);
        }
        if (!left.waiting.isEmpty() && (product.isDifference() || !right.waiting.isEmpty())) {
            waiting.add(
                    new Position(visit.node, visit.counts, Positions.of(left.waiting), Positions.of(right.waiting)));
        }
        if (!left.ends.isEmpty() && right.ends.isEmpty() == product.isDifference()) {
            left.ends.forEach(last -> pending.add(visit.at(product.next(), last)));
            right.ends.forEach(last -> pending.add(visit.at(product.next(), last)));
        }
    }
}
