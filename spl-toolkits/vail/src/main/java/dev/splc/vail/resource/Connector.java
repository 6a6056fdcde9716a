package dev.splc.vail.resource;

import dev.splc.vail.engine.Engine;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The link of one source to its external system. It is called on the engine's thread, and hands what it receives to
 * the engine's {@link Inbox}.
 */
public interface Connector extends AutoCloseable {
    /** Makes the connectors of one kind of source. */
    interface Factory {
        /** Checks the definition, without connecting yet. */
        Connector create(Engine engine, String name, Map<String, @Nullable Object> definition);
    }

    void start();

    void publish(Map<String, @Nullable Object> request);

    /** The one result of {@code SELECT FROM SOURCE}. */
    @Nullable
    Object query(Map<String, @Nullable Object> options);

    @Override
    void close();
}
