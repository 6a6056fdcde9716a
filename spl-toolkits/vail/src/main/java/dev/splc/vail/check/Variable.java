package dev.splc.vail.check;

import dev.splc.vail.ast.Word;

/** A variable of a rule or procedure. Two are the same only if they are the same object. */
public final class Variable {
    /** Where its value comes from. */
    public enum Kind {
        /** Declared by {@code var}, a loop or a catch block. */
        LOCAL,
        /** The result of a SELECT that nothing else has declared. */
        RESULT,
        PARAMETER,
        /** A parameter of a function expression, the element of a filter or map, or the row of a SELECT. */
        ARGUMENT,
        EVENT,
        /** What a before rule works on. */
        INSTANCE,
        STATE
    }

    private final Word name;
    private final Kind kind;
    private final int position;
    private final int closureDepth;
    private boolean captured;
    private boolean assigned;

    Variable(Word name, Kind kind, int position, int closureDepth) {
        this.name = name;
        this.kind = kind;
        this.position = position;
        this.closureDepth = closureDepth;
    }

    public Word name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Its place among the arguments or the events, unless it {@link #startsAsNull}. */
    public int position() {
        return position;
    }

    public boolean startsAsNull() {
        return kind == Kind.LOCAL || kind == Kind.RESULT;
    }

    /** Whether a closure uses it although it changes, which a Java local does not allow. */
    public boolean needsCell() {
        return captured && (assigned || startsAsNull());
    }

    /** Whether {@code var} may not take its name. */
    boolean isProtected() {
        return !startsAsNull() && kind != Kind.ARGUMENT;
    }

    boolean liesInside(Variable outer) {
        return closureDepth > outer.closureDepth;
    }

    void useAt(int depth, boolean assigns) {
        captured |= depth != closureDepth;
        assigned |= assigns;
    }
}
