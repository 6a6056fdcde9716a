package dev.splc.json.read;

import dev.splc.runtime.SpecialisedBy;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Reads values of one type. It has no state.
 *
 * @param <T> the boxed carrier
 */
@SpecialisedBy("dev.splc.json.generate.ReaderCode")
public abstract class JsonReader<T extends @Nullable Object> {
    private final ValueType<T> type;

    protected JsonReader(ValueType<T> type) {
        this.type = type;
    }

    public final ValueType<T> type() {
        return type;
    }

    /** The next value, which the caller owns. */
    public abstract T read(JsonInput in);
}
