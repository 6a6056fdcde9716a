package dev.splc.vail.engine;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The type of a parameter or result. */
public record DeclaredType(VailType element, int scale, Shape shape) {
    /** Whether there is one element or a collection. */
    public enum Shape {
        SINGLE,
        ARRAY,
        SEQUENCE
    }

    public static DeclaredType of(String name) {
        return of(name, 0);
    }

    /** A type that the application defines counts as {@code Object}. */
    public static DeclaredType of(String name, int scale) {
        return new DeclaredType(VailType.named(name).orElse(VailType.OBJECT), scale, Shape.SINGLE);
    }

    public DeclaredType array() {
        return new DeclaredType(element, scale, Shape.ARRAY);
    }

    public DeclaredType sequence() {
        return new DeclaredType(element, scale, Shape.SEQUENCE);
    }

    /** The subject says, for an error, whose value it is. */
    @Nullable
    Object convert(@Nullable Object value, Supplier<String> subject) {
        try {
            return switch (shape) {
                case SINGLE -> element.convert(value, scale);
                case ARRAY -> element.convertArray(value, scale);
                case SEQUENCE -> element.convertSequence(value, scale);
            };
        } catch (VailError e) {
            throw new VailError(e.code(), subject.get() + ": " + e.getMessage());
        }
    }
}
