package dev.splc.runtime.text;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * Reads the records of a format that has one on each line. An instance is used by one thread.
 *
 * @param <T> the tuple class
 */
@PublicApi
public interface LineDecoder<T> {
    /**
     * Gives every attribute that is read a new value. The result may depend on nothing but the line, since lines are
     * decoded out of order, and some twice.
     *
     * @return null, or what the user should know about a record that was read all the same
     * @throws dev.splc.runtime.SplException if the record is malformed; the caller adds its place
     */
    @Nullable
    String decode(byte[] line, int from, int to, T tuple);
}
