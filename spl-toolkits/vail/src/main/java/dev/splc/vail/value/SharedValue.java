package dev.splc.vail.value;

import org.jspecify.annotations.Nullable;

/** VAIL's Value. It needs no lock, since an application's executions take turns. */
public final class SharedValue {
    private @Nullable Object content;

    public @Nullable Object get() {
        return content;
    }

    public void set(@Nullable Object value) {
        content = value;
    }
}
