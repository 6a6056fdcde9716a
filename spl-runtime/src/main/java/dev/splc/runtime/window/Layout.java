package dev.splc.runtime.window;

import dev.splc.runtime.value.ValueType;

/** The cells of each of some {@link Rows}: primitives as 64 bits each, and objects by their types. */
public final class Layout {
    public static final Layout ONE_NUMBER = new Layout(1);

    final int numbers;
    final int objects;
    private final ValueType<?>[] objectTypes;

    public Layout(int numbers, ValueType<?>... objectTypes) {
        this(numbers, objectTypes.length, objectTypes);
    }

    private Layout(int numbers, int objects, ValueType<?>[] objectTypes) {
        this.numbers = numbers;
        this.objects = objects;
        this.objectTypes = objectTypes;
    }

    /** One object per row that is no SPL value, so that such rows cannot save themselves. */
    static Layout oneReference() {
        return new Layout(0, 1, new ValueType<?>[0]);
    }

    @SuppressWarnings("unchecked") // A column only holds values of its type.
    ValueType<Object> objectType(int column) {
        return (ValueType<Object>) objectTypes[column];
    }
}
