package dev.splc.vail.data;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a data statement needs of the execution that it is part of. */
public interface DataContext {
    Instant now();

    String username();

    /** Whether there are before rules for the path of a type event. */
    boolean intercepts(String path);

    /** What the before rules make of an instance; null if they cancel the operation. */
    @Nullable
    Map<String, @Nullable Object> intercept(String path, Map<String, @Nullable Object> instance);

    /** Queues a type event, with a copy of the value. */
    void raise(String path, Map<String, @Nullable Object> value);

    void warn(String message);
}
