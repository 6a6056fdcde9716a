package dev.splc.vail.engine.rule;

import dev.splc.vail.resource.Names;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The triggering condition of a {@code WHEN} clause. */
public sealed interface Trigger {
    /** An event binding. */
    record Binding(String path, int slot, @Nullable EventTest where) implements Trigger {}

    /** {@code BEFORE} if it is ordered, and otherwise {@code AND}. */
    record Correlation(Trigger left, Trigger right, boolean isOrdered, long withinMillis, Constraint constraint)
            implements Trigger {}

    /** {@code OR}. */
    record Merge(Trigger left, Trigger right, Constraint constraint) implements Trigger {}

    /** {@code EXPECT EVERY} if it repeats, and otherwise {@code EXPECT WITHIN}. */
    record Expectation(Trigger expected, boolean repeats, long millis) implements Trigger {}

    static Trigger event(String path, int slot, @Nullable EventTest where) {
        return new Binding(Names.canonicalPath(path), slot, where);
    }

    static Trigger before(Trigger left, Trigger right, long withinMillis, Constraint constraint) {
        return new Correlation(left, right, true, withinMillis, constraint);
    }

    static Trigger after(Trigger later, Trigger earlier, long withinMillis, Constraint constraint) {
        return new Correlation(earlier, later, true, withinMillis, constraint.swapped());
    }

    static Trigger and(Trigger left, Trigger right, long withinMillis, Constraint constraint) {
        return new Correlation(left, right, false, withinMillis, constraint);
    }

    static Trigger or(Trigger left, Trigger right, Constraint constraint) {
        return new Merge(left, right, constraint);
    }

    static Trigger expectEvery(Trigger expected, long millis) {
        return new Expectation(expected, true, Math.max(1, millis));
    }

    static Trigger expectWithin(Trigger expected, long millis) {
        return new Expectation(expected, false, millis);
    }

    /** The condition without its tests, which all versions of a rule share. */
    default String shape() {
        if (this instanceof Binding binding) {
            return binding.path() + " AS " + binding.slot();
        } else if (this instanceof Correlation pair) {
            return "(" + pair.left().shape() + (pair.isOrdered() ? " BEFORE " : " AND ")
                    + pair.right().shape() + " WITHIN " + pair.withinMillis() + ")";
        } else if (this instanceof Merge merge) {
            return "(" + merge.left().shape() + " OR " + merge.right().shape() + ")";
        }
        Expectation expectation = (Expectation) this;
        return expectation.expected().shape() + (expectation.repeats() ? " EVERY " : " WITHIN ") + expectation.millis();
    }

    /** The event bindings, the earlier operand's first. */
    default List<Binding> bindings() {
        Stream<Trigger> operands;
        if (this instanceof Binding binding) {
            return List.of(binding);
        } else if (this instanceof Correlation pair) {
            operands = Stream.of(pair.left(), pair.right());
        } else if (this instanceof Merge merge) {
            operands = Stream.of(merge.left(), merge.right());
        } else {
            operands = Stream.of(((Expectation) this).expected());
        }
        return operands.flatMap(operand -> operand.bindings().stream()).toList();
    }
}
