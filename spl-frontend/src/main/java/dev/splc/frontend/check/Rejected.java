package dev.splc.frontend.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Abandons a construct whose fault has been reported. It is caught at the next independent construct, so that one
 * cause gives one error and the others still show.
 */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Rejected() {
        super(null, null, false, false);
    }

    /** The result, or nothing if the work was rejected. */
    public static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (Rejected reported) {
            return Optional.empty();
        }
    }

    /** Whether the work ran to its end. */
    public static boolean survives(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Rejected reported) {
            return false;
        }
    }

    /** Checks every item, even after one is rejected, and then rejects the whole if any was. */
    public static <T, R> List<R> each(List<T> items, java.util.function.Function<T, R> check) {
        List<R> results = new ArrayList<>(items.size());
        for (T item : items) {
            attempt(() -> check.apply(item)).ifPresent(results::add);
        }
        if (results.size() < items.size()) {
            throw new Rejected();
        }
        return List.copyOf(results);
    }
}
