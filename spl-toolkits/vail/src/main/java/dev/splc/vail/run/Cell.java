package dev.splc.vail.run;

import org.jspecify.annotations.Nullable;

/** Holds a variable that changes and that a Java lambda uses. */
public final class Cell {
    public @Nullable Object value;

    public Cell(@Nullable Object value) {
        this.value = value;
    }
}
