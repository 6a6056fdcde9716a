package dev.splc.frontend.check;

import dev.splc.frontend.ast.Name;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A part of a declaration that is checked on first use, since SPL lets declarations refer to later ones. */
public final class Lazy<T> {
    private final Supplier<T> work;
    private final Supplier<Rejected> onCycle;
    private @Nullable T value;
    private boolean running;
    private boolean started;

    private Lazy(Supplier<T> work, Supplier<Rejected> onCycle) {
        this.work = work;
        this.onCycle = onCycle;
    }

    /** The checked form of the named declaration, which must not depend on itself. */
    public static <T> Lazy<T> of(Name name, Reporter reporter, Supplier<T> work) {
        return new Lazy<>(
                work,
                () -> reporter.reject(
                        CheckCode.CIRCULAR_DEFINITION,
                        name.span(),
                        "`" + name.text() + "` is defined in terms of itself"));
    }

    public static <T> Lazy<T> known(T value) {
        return new Lazy<>(() -> value, Rejected::new);
    }

    /** Something that cannot be known, so that whatever depends on it goes unchecked. */
    public static <T> Lazy<T> unknown() {
        return new Lazy<>(
                () -> {
                    throw new Rejected();
                },
                Rejected::new);
    }

    public T get() {
        if (running) {
            throw onCycle.get();
        }
        if (!started) {
            started = true;
            running = true;
            try {
                value = work.get();
            } finally {
                running = false;
            }
        }
        if (value == null) {
            throw new Rejected();
        }
        return value;
    }
}
