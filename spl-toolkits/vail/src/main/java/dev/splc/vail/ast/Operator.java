package dev.splc.vail.ast;

/** The operators that stand between two operands. */
public enum Operator {
    OR(1),
    AND(2),
    EQUAL(3),
    NOT_EQUAL(3),
    LESS(4),
    LESS_OR_EQUAL(4),
    GREATER(4),
    GREATER_OR_EQUAL(4),
    IN(4),
    REGEX(4),
    GEO_NEAR(4),
    GEO_WITHIN(4),
    GEO_INTERSECTS(4),
    ADD(5),
    SUBTRACT(5),
    MULTIPLY(6),
    DIVIDE(6),
    REMAINDER(6),
    POWER(7);

    private final int precedence;

    Operator(int precedence) {
        this.precedence = precedence;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isLogical() {
        return this == OR || this == AND;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence || precedence == LESS.precedence;
    }
}
