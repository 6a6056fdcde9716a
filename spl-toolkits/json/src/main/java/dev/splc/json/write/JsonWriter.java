package dev.splc.json.write;

import dev.splc.runtime.SpecialisedBy;
import org.jspecify.annotations.Nullable;

/**
 * Writes values of one type. It has no state.
 *
 * @param <T> the boxed carrier
 */
@SpecialisedBy("dev.splc.json.generate.WriterCode")
public abstract class JsonWriter<T extends @Nullable Object> {
    public abstract void write(JsonOutput out, T value);
}
