package dev.splc.codegen.ownership;

import dev.splc.frontend.graph.InputPort;
import dev.splc.frontend.graph.OperatorInstance;
import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.ir.Exprs;
import dev.splc.frontend.ir.SplFunctionBody;
import dev.splc.frontend.ir.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * How the variables of one function or operator hold their values.
 *
 * <p>A variable holds frozen values unless it is changed in place, and then it owns as much as it changes. An immutable
 * local or a loop borrows from a place that does not change while it lives.
 */
public final class Ownership {
    private final Timeline timeline;
    private final Aliases aliases;

    private final Map<Integer, Source> borrowers = new HashMap<>();

    private Ownership(Passing passing, Aliases aliases) {
        this.timeline = new Timeline(passing, aliases);
        this.aliases = aliases;
    }

    public static Ownership ofFunction(SplFunctionBody function, Passing passing, Aliases aliases) {
        Ownership ownership = new Ownership(passing, aliases);
        ownership.timeline.add(function.body());
        return ownership;
    }

    public static Ownership ofOperator(OperatorInstance operator, Passing passing) {
        Ownership ownership = new Ownership(passing, new Aliases(false));
        Timeline timeline = ownership.timeline;
        operator.state().forEach(timeline::add);
        operator.arguments().values().forEach(argument -> argument.values().forEach(timeline::add));
        operator.outputs().forEach(port -> port.assignments().forEach(assignment -> timeline.add(assignment.value())));
        for (InputPort port : operator.inputs()) {
            Stream.ofNullable(port.window())
                    .flatMap(window -> window.partitionKeys().stream())
                    .forEach(timeline::add);
            Stream.of(port.onTuple(), port.onPunct()).filter(Objects::nonNull).forEach(timeline::add);
        }
        Stream.ofNullable(operator.onProcess()).forEach(timeline::add);
        return ownership;
    }

    /** For code without variables. */
    public static Ownership ofConstants(Passing passing) {
        return new Ownership(passing, new Aliases(false));
    }

    public Aliases aliases() {
        return aliases;
    }

    /** What a variable needs of the values that it is given. */
    public Need needOf(Variable variable) {
        if (variable.kind() == Variable.Kind.SHARED) {
            return variable.mutable() ? Need.OWN : Need.KEEP;
        }
        return variable.kind() == Variable.Kind.PARAMETER ? Need.OWN : timeline.depth(variable.id());
    }

    /** What the logic needs of the tuple that arrives at a port. */
    public Need needOfInput(int port) {
        return timeline.depth(Places.inputKey(port)).atLeast(Need.SHELL);
    }

    /** What a place needs of a value that is stored there. */
    public Need needOf(Expr place) {
        Expr root = Exprs.root(place);
        Need need =
                root instanceof Expr.Read read ? needOf(read.variable()) : needOfInput(((Expr.InputTuple) root).port());
        return Places.isPart(place) ? need.ofParts() : need;
    }

    /** Whether a local variable must live in a cell, since a reference has to follow its changes of value. */
    public boolean needsCell(Variable variable) {
        return timeline.isReplaced(variable.id()) && timeline.isReferenced(variable.id());
    }

    public boolean isInputReplaced(int port) {
        return timeline.isReplaced(Places.inputKey(port));
    }

    /** Whether the place stays as it is for as long as an immutable local or loop variable lives. */
    public boolean canBorrow(Variable borrower, Expr place) {
        if (borrower.mutable() || !Places.isPlace(place) || Places.liesIn(place, Variable.Kind.SHARED)) {
            return false;
        }
        return timeline.lifetime(borrower)
                .filter(range -> !timeline.changes(place, range))
                .isPresent();
    }

    /** Records that the variable stands for a value from the given source, instead of holding a frozen one. */
    public void borrow(Variable borrower, Source source) {
        borrowers.put(borrower.id(), source);
    }

    /** Whether a function that returns this value can give it away, as it lies in a local variable that owns it. */
    public boolean isMovable(Expr value) {
        return Exprs.root(value) instanceof Expr.Read read
                && read.variable().kind() == Variable.Kind.LOCAL
                && needOf(read.variable()) == Need.OWN;
    }

    public Source sourceOf(Expr.Read read) {
        Variable variable = read.variable();
        Source borrowed = borrowers.get(variable.id());
        if (borrowed != null) {
            return borrowed;
        }
        if (variable.kind() == Variable.Kind.LOCAL && timeline.isSettledAt(read)) {
            return Source.FROZEN;
        }
        return heldWith(needOf(variable));
    }

    /** The source of an input tuple while the logic, which may be changing it, runs. */
    public Source sourceOfInput(int port) {
        return heldWith(needOfInput(port));
    }

    private static Source heldWith(Need need) {
        return switch (need) {
            case KEEP -> Source.FROZEN;
            case SHELL -> Source.BORROWED_SHELL;
            case READ, OWN -> Source.BORROWED;
        };
    }
}
