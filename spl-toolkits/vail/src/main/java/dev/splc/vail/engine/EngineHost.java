package dev.splc.vail.engine;

import dev.splc.runtime.pe.LogLevel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What an engine needs of the operator that it runs in. */
public interface EngineHost {
    Instant now();

    /** The program has published an event. The value must not be changed. */
    void published(String path, @Nullable Object value);

    boolean isLoggable(LogLevel level);

    void log(LogLevel level, String message);

    Random random();

    Path dataDirectory();

    /** A file name or a {@code jdbc:postgresql:} URL; null for {@code vail.db} in the data directory. */
    @Nullable
    String database();
}
