package dev.splc.vail.engine;

import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.VailType;
import dev.splc.vail.value.Values;
import java.time.Instant;
import java.util.List;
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
            Object given = element == VailType.DATE_TIME ? refuseIntegers(value) : value;
            return switch (shape) {
                case SINGLE -> element.convert(given, scale);
                case ARRAY -> element.convertArray(given, scale);
                case SEQUENCE -> element.convertSequence(given, scale);
            };
        } catch (VailError e) {
            throw new VailError(e.code(), subject.get() + ": " + e.getMessage());
        }
    }

    /** In a request's JSON, a DateTime may be given as epoch milliseconds. */
    @Nullable
    Object readEpochTimes(@Nullable Object value) {
        if (element != VailType.DATE_TIME) {
            return value;
        } else if (value instanceof List<?> array) {
            return Values.array(array.stream().map(this::readEpochTimes).toArray());
        }
        return value instanceof Long millis ? Instant.ofEpochMilli(millis) : value;
    }

    /** In code, no Integer becomes a DateTime by itself. */
    private static @Nullable Object refuseIntegers(@Nullable Object value) {
        if (value instanceof Long) {
            throw new VailError(
                    VailError.CONVERSION, Values.describe(value) + " cannot be converted to DateTime but by toDate");
        } else if (value instanceof List<?> array) {
            array.forEach(DeclaredType::refuseIntegers);
        }
        return value instanceof Sequence ? Sequence.map(value, each -> refuseIntegers(each[0]), null) : value;
    }
}
