package dev.splc.vail.engine.rule;

import java.util.List;
import java.util.stream.Stream;

/** A {@code CONSTRAIN TO} clause, with the equalities in it by which waiting events are indexed. */
public record Constraint(EventTest test, List<EventKey> leftKeys, List<EventKey> rightKeys) {
    public static final Constraint NONE = of((execution, events) -> true);

    public static Constraint of(EventTest whole) {
        return new Constraint(whole, List.of(), List.of());
    }

    /** Adds an equality that the clause implies; each key reads only the events of its own operand. */
    public Constraint equating(EventKey left, EventKey right) {
        return new Constraint(test, with(leftKeys, left), with(rightKeys, right));
    }

    Constraint swapped() {
        return new Constraint(test, rightKeys, leftKeys);
    }

    private static List<EventKey> with(List<EventKey> keys, EventKey key) {
        return Stream.concat(keys.stream(), Stream.of(key)).toList();
    }
}
