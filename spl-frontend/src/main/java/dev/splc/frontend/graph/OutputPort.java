package dev.splc.frontend.graph;

import dev.splc.frontend.ir.Expr;
import dev.splc.frontend.source.Span;
import dev.splc.frontend.type.TupleType;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Optional;

/**
 * An output port of an operator instance.
 *
 * @param name the outside-in name of its stream
 * @param localName its alias in the invocation, or else the name that its stream has there
 * @param type what the operator submits; where the model asks for an input's type, it is exactly that
 * @param assignments those of the output clause in the order written, then the automatic ones
 */
@PublicApi
public record OutputPort(
        int index, String name, String localName, TupleType type, List<Assignment> assignments, Span span) {
    /** The value of one attribute; {@code explicit} if the output clause gives it. */
    public record Assignment(int attribute, Expr value, boolean explicit) {}

    public Optional<Assignment> assignmentTo(int attribute) {
        return assignments.stream()
                .filter(each -> each.attribute() == attribute)
                .findFirst();
    }
}
