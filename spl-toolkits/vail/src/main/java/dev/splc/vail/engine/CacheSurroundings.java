package dev.splc.vail.engine;

import dev.splc.vail.value.SharedMap;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An engine as its caches see it. */
public record CacheSurroundings(Engine engine) implements SharedMap.Surroundings {
    @Override
    public long epochMillis() {
        return engine.now().toEpochMilli();
    }

    @Override
    public void publish(String topic, Map<String, @Nullable Object> eviction) {
        engine.publish(topic, eviction);
    }

    @Override
    public void runAt(long epochMillis, Runnable action) {
        engine.runAt(Instant.ofEpochMilli(epochMillis), action);
    }
}
