package dev.splc.stdlib.function.string;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Compiled regular expressions, shared by all threads. It is emptied when full, which computed patterns can cause. */
final class PatternCache<K, P> {
    private static final int CAPACITY = 1024;

    private final Map<K, P> patterns = new ConcurrentHashMap<>();

    @Nullable
    P find(K source) {
        return patterns.get(source);
    }

    P keep(K source, P pattern) {
        if (patterns.size() >= CAPACITY) {
            patterns.clear();
        }
        patterns.put(source, pattern);
        return pattern;
    }
}
