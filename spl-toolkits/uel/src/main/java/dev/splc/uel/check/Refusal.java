package dev.splc.uel.check;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import dev.splc.uel.syntax.UelCode;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Abandons an expression or declaration, with the error to report for it. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Null if the cause has been reported elsewhere. */
    private final transient @Nullable Diagnostic diagnostic;

    private Refusal(@Nullable Diagnostic diagnostic) {
        super(null, null, false, false);
        this.diagnostic = diagnostic;
    }

    Refusal(UelCode code, Span span, String message) {
        this(Diagnostic.of(code, span, message));
    }

    Refusal(UelCode code, Span span, String message, @Nullable String hint) {
        this(Diagnostic.of(code, span, message).withHint(hint));
    }

    static Refusal silent() {
        return new Refusal(null);
    }

    /** Empty after reporting the refusal. */
    static <T> Optional<T> attempt(Supplier<T> work, Consumer<Diagnostic> report) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            if (refusal.diagnostic != null) {
                report.accept(refusal.diagnostic);
            }
            return Optional.empty();
        }
    }
}
