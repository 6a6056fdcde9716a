package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.ast.Operator;

/** A query condition, with properties told from values. */
public sealed interface Query {
    record Compare(String property, Operator operator, Expression value) implements Query {}

    record Both(Query left, Query right) implements Query {}

    record Either(Query left, Query right) implements Query {}

    record Not(Query operand) implements Query {}

    /** An expression that names no property: it gives a Boolean, or a condition in the form of an object. */
    record Computed(Expression value) implements Query {}
}
