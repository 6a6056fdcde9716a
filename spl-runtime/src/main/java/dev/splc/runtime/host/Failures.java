package dev.splc.runtime.host;

import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.OperatorContext;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The failures of a run. Recording one allocates nothing, since it may be that the heap is full. */
final class Failures {
    private static final int KEPT = 8;

    private final @Nullable OperatorContext[] operators = new OperatorContext[KEPT];
    private final @Nullable Throwable[] causes = new Throwable[KEPT];
    private int count;

    @SuppressWarnings("UnusedVariable") // Dropping it frees enough heap to close the sinks and word the message.
    private byte @Nullable [] reserve = new byte[1 << 20];

    synchronized void add(@Nullable OperatorContext operator, Throwable cause) {
        reserve = null;
        if (count < KEPT) {
            operators[count] = operator;
            causes[count++] = cause;
        }
    }

    synchronized boolean isEmpty() {
        return count == 0;
    }

    /** One message for each distinct failure, the first first. */
    synchronized Set<String> describe(Application application, boolean verbose) {
        Set<String> messages = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            Throwable cause = Objects.requireNonNull(causes[i]);
            if (seen.add(cause.toString())) {
                messages.add(new FailureText(application).of(operators[i], cause, verbose));
            }
        }
        return messages;
    }
}
