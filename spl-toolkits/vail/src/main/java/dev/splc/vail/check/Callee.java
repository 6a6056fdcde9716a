package dev.splc.vail.check;

import dev.splc.vail.ast.Expression;
import dev.splc.vail.builtin.BuiltInProcedure;
import java.util.List;
import java.util.Optional;

/** What a call runs, with its arguments. The receiver of a method-style call is the first of them. */
public sealed interface Callee {
    record Declared(String qualifiedName, Expression.Arguments arguments) implements Callee {}

    /** The arguments are in the order of the parameters, and empty where one is left out. */
    record BuiltIn(BuiltInProcedure procedure, List<Optional<Expression>> arguments) implements Callee {}

    /** A function expression that a variable holds. */
    record Value(Expression function, List<Expression> arguments) implements Callee {}
}
