package dev.splc.eventscript.automaton;

import dev.splc.eventscript.model.Pattern;
import dev.splc.eventscript.paths.Node;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the repetitions that can go round through an action without matching an event. */
public final class ActionCycles {
    private final List<Cycle> cycles = new ArrayList<>();

    public record Cycle(Span repetition, Span action) {}

    /** Whether a pattern matches the empty sequence, and an action on a path that does. */
    private record Empty(boolean matches, Optional<Span> action) {
        static final Empty NO = new Empty(false, Optional.empty());
        static final Empty YES = new Empty(true, Optional.empty());

        Empty and(Empty other) {
            return matches && other.matches ? or(other) : NO;
        }

        Empty or(Empty other) {
            return new Empty(matches || other.matches, action.or(other::action));
        }
    }

    private ActionCycles() {}

    public static List<Cycle> of(Pattern pattern) {
        ActionCycles finder = new ActionCycles();
        finder.empty(pattern);
        return finder.cycles;
    }

    private Empty empty(Pattern pattern) {
        if (pattern instanceof Pattern.Actions actions) {
            return new Empty(true, Optional.of(actions.span()));
        }
        if (pattern instanceof Pattern.Sequence sequence) {
            return sequence.parts().stream().map(this::empty).reduce(Empty.YES, Empty::and);
        }
        if (pattern instanceof Pattern.Choice choice) {
            return choice.alternatives().stream().map(this::empty).reduce(Empty.NO, Empty::or);
        }
        if (pattern instanceof Pattern.Product product) {
            Empty left = empty(product.left());
            Empty right = empty(product.right());
            return product.isDifference() ? (right.matches() ? Empty.NO : left) : left.and(right);
        }
        if (pattern instanceof Pattern.Repeat repeat) {
            Empty body = empty(repeat.body());
            if (repeat.max() == Node.NONE && body.action().isPresent()) {
                cycles.add(new Cycle(repeat.span(), body.action().get()));
                return Empty.YES;
            }
            return repeat.max() == 0 ? Empty.YES : repeat.min() == 0 ? body.or(Empty.YES) : body;
        }
        return Empty.NO;
    }
}
