package dev.splc.frontend.model;

import dev.splc.frontend.type.Type;
import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The types that a parameter takes. */
@PublicApi
public sealed interface TypeRule {
    TypeRule ANY = new Matching("any type", type -> true);
    TypeRule ORDERED = new Matching("an ordered type", Type::isOrdered);

    static TypeRule of(Type... types) {
        return new OneOf(List.of(types));
    }

    /** In words, for messages and the reference. */
    String description();

    /** An unsuffixed number literal that fits none takes the first of these that can hold it. */
    record OneOf(List<Type> types) implements TypeRule {
        @Override
        public String description() {
            return types.stream().map(Type::toString).collect(Collectors.joining(" or "));
        }
    }

    record Matching(String description, Predicate<Type> test) implements TypeRule {}

    record InputType(int port) implements TypeRule {
        @Override
        public String description() {
            return "the type of input port " + port;
        }
    }

    record OutputType(int port) implements TypeRule {
        @Override
        public String description() {
            return "the type of output port " + port;
        }
    }
}
