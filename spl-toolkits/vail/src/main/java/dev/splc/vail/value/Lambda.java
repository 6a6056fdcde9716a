package dev.splc.vail.value;

import org.jspecify.annotations.Nullable;

/** A function expression, or the body of a filter or map. */
@FunctionalInterface
public interface Lambda {
    @Nullable
    Object call(@Nullable Object... arguments);

    /** An argument that the caller left out is null. */
    static @Nullable Object argument(@Nullable Object[] arguments, int index) {
        return index < arguments.length ? arguments[index] : null;
    }
}
