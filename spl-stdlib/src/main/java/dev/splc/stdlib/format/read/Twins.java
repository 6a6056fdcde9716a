package dev.splc.stdlib.format.read;

import dev.splc.stdlib.format.io.AdapterHost;

/**
 * What a reader must offer for its records to be parsed ahead.
 *
 * @param <T> the tuple class
 */
public interface Twins<T> {
    /** Another reader of the same class, with the same options. */
    RecordReader<T> newReader(ReadOptions options, AdapterHost host);

    T newTuple();
}
