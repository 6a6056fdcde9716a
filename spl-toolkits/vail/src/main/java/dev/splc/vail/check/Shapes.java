package dev.splc.vail.check;

import dev.splc.vail.check.Program.When;

/** Describes a trigger without its conditions: what versions of a rule share, and what its saved state depends on. */
public final class Shapes {
    private Shapes() {}

    public static String of(When when) {
        if (when instanceof When.Event event) {
            return event.path() + "#" + event.slot();
        } else if (when instanceof When.Merge merge) {
            return "(" + of(merge.left()) + " OR " + of(merge.right()) + ")";
        } else if (when instanceof When.Correlation pair) {
            return "(" + of(pair.left()) + " " + pair.order() + " " + of(pair.right()) + " " + pair.within() + ")";
        } else if (when instanceof When.Expectation expected) {
            return of(expected.events()) + (expected.every() ? " EVERY " : " WITHIN ") + expected.interval();
        }
        When.Change change = (When.Change) when;
        return change.operation() + " " + change.type();
    }
}
