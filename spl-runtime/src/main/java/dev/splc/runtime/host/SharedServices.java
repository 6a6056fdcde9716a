package dev.splc.runtime.host;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the operators of one run share: services by class, and what must be closed to end blocking calls. */
final class SharedServices {
    private final Map<Class<?>, Object> services = new LinkedHashMap<>();
    private final ArrayDeque<Closeable> wakers = new ArrayDeque<>();
    private boolean woken;

    synchronized <T> T get(Class<T> type, Supplier<T> factory) {
        Object service = services.get(type);
        if (service == null) {
            service = factory.get();
            services.put(type, service);
        }
        return type.cast(service);
    }

    void addWaker(Closeable waker) {
        synchronized (this) {
            wakers.add(waker);
            if (!woken) {
                return;
            }
        }
        wake();
    }

    void wake() {
        for (Closeable waker = nextWaker(); waker != null; waker = nextWaker()) {
            try {
                waker.close();
            } catch (IOException | UncheckedIOException e) {
                // Its operator still closes it, and reports what matters.
            }
        }
    }

    private synchronized @Nullable Closeable nextWaker() {
        woken = true;
        return wakers.poll();
    }

    /** Closes the services, the latest first, and returns the failures. */
    synchronized List<Exception> close() {
        List<Exception> failures = new ArrayList<>();
        List<Object> all = new ArrayList<>(services.values());
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i) instanceof AutoCloseable service) {
                try {
                    service.close();
                } catch (Exception e) {
                    failures.add(e);
                }
            }
        }
        return failures;
    }
}
