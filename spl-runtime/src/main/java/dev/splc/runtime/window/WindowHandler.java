package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;

/** An operator's side of a window. No method may insert into the window that calls it. */
@PublicApi
public abstract class WindowHandler<T, C extends Contents<T>> {
    public abstract C newContents();

    /** The tuple's key in a partitioned window. The window copies the keys that it keeps. */
    public Object partitionKey(T tuple) {
        throw new IllegalStateException("a partitioned window needs partition keys");
    }

    /** A flush or a trigger of one partition, which may be empty. */
    public void fire(C contents) {}

    /** A flush or a trigger by count, with the tuple that it follows, which is the partition's newest. */
    public void fire(C contents, T newest) {
        fire(contents);
    }

    /** A tumbling or sliding window has put an empty partition last in its order. */
    public void openPartition(Partition<C> partition) {}

    /** A flush or a trigger that found no partition, or is in a window of size zero. */
    public void fireEmpty() {}

    /** A partition is about to vanish, with whatever it holds, by partition eviction. */
    public void evictPartition(C contents) {}

    /** A tuple passes a window of size zero. */
    public void passOver(T tuple) {}
}
