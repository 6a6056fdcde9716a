package dev.splc.frontend.type;

import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.stream.Collectors;

/** Named attributes. Their order is part of the type; the checker converts where only the order differs. */
@PublicApi
public record TupleType(List<Attribute> attributes) implements Type {
    /** One attribute. */
    public record Attribute(String name, Type type) {}

    /** The position of an attribute, or -1. */
    public int indexOf(String name) {
        for (int i = 0; i < attributes.size(); i++) {
            if (attributes.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    public Attribute attribute(int index) {
        return attributes.get(index);
    }

    public int size() {
        return attributes.size();
    }

    public List<String> names() {
        return attributes.stream().map(Attribute::name).toList();
    }

    @Override
    public String toString() {
        return attributes.stream()
                .map(attribute -> attribute.type() + " " + attribute.name())
                .collect(Collectors.joining(", ", "tuple<", ">"));
    }
}
