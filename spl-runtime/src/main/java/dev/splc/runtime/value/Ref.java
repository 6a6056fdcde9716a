package dev.splc.runtime.value;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * A place that a function can assign through a {@code mutable} parameter. A subclass may be a view of a field or an
 * element; {@link #of} and the primitive kinds are plain cells.
 */
@PublicApi
public abstract class Ref<T extends @Nullable Object> {
    public static <T extends @Nullable Object> Ref<T> of(T initial) {
        return new Cell<T>(initial);
    }

    public abstract T get();

    public abstract void set(T value);

    private static final class Cell<T extends @Nullable Object> extends Ref<T> {
        private T value;

        Cell(T value) {
            this.value = value;
        }

        @Override
        public T get() {
            return value;
        }

        @Override
        public void set(T value) {
            this.value = value;
        }
    }
}
