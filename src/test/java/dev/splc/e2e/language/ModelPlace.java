package dev.splc.e2e.language;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A place in the model. Values never change: a store rebuilds everything around the part that it replaces. */
record ModelPlace(Supplier<Object> reader, Consumer<Object> writer) {
    static ModelPlace holding(Object initial) {
        Object[] cell = {initial};
        return new ModelPlace(() -> cell[0], value -> cell[0] = value);
    }

    Object get() {
        return reader.get();
    }

    void set(Object value) {
        writer.accept(value);
    }

    ModelPlace part(int index) {
        return new ModelPlace(() -> ((List<?>) get()).get(index), value -> change(parts -> parts.set(index, value)));
    }

    void change(Consumer<List<Object>> change) {
        List<Object> parts = new ArrayList<>((List<?>) get());
        change.accept(parts);
        set(List.copyOf(parts));
    }
}
