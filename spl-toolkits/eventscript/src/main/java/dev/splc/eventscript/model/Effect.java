package dev.splc.eventscript.model;

import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.stream.Stream;

/** A checked action, or the store of an event marker. */
public sealed interface Effect {
    /** The target is a variable, or a field or an element of one. */
    record Assign(Value target, Value value) implements Effect {}

    record Emit(String event, Value value) implements Effect {}

    /** A call for the sake of what it does. */
    record Call(Value.ExternalCall call) implements Effect {}

    record If(Value condition, Effect whenTrue, Effect whenFalse) implements Effect {}

    /** Both bounds are included. */
    record ForRange(String variable, Value first, Value last, Effect body, Span span) implements Effect {}

    record ForEach(Value.Local variable, Value array, Effect body) implements Effect {}

    record Block(List<Effect> effects) implements Effect {}

    /** This effect and all that it holds. */
    default Stream<Effect> flattened() {
        List<Effect> parts = List.of();
        if (this instanceof Block block) {
            parts = block.effects();
        } else if (this instanceof If choice) {
            parts = List.of(choice.whenTrue(), choice.whenFalse());
        } else if (this instanceof ForRange loop) {
            parts = List.of(loop.body());
        } else if (this instanceof ForEach loop) {
            parts = List.of(loop.body());
        }
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Effect::flattened));
    }
}
