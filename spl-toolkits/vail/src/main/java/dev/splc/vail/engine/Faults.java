package dev.splc.vail.engine;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.value.VailError;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Locates, records and logs the errors that escape from rules and procedures. */
final class Faults {
    static final String TOO_DEEP = "io.vantiq.execution.stack.overflow";
    static final String ENDLESS = "io.vantiq.execution.cascade.limit";

    private final Engine engine;
    private final Set<String> recorded = new HashSet<>();

    /** The execution whose statement began last. It stays as it is while an error unwinds. */
    @Nullable
    Execution running;

    private @Nullable VailError unwinding;
    private String place = "";
    private boolean overflowIsLogged;
    private long count;

    Faults(Engine engine) {
        this.engine = engine;
    }

    long count() {
        return count;
    }

    /** Runs code that nothing else waits for; null if it fails. */
    <T extends @Nullable Object> @Nullable T contain(Execution execution, String kind, Supplier<T> code) {
        Execution outer = running;
        running = execution;
        try {
            return code.get();
        } catch (RuntimeException | StackOverflowError e) {
            VailError error = e instanceof RuntimeException failure ? asVailError(failure) : stackOverflow();
            if (isNews(error)) {
                escaped(error, execution, true);
                log(error, kind + " " + execution.origin.name());
            }
            return null;
        } finally {
            running = outer;
        }
    }

    static VailError stackOverflow() {
        return new VailError(TOO_DEEP, "calls or values are nested beyond the recursion limit of the stack");
    }

    private boolean isNews(VailError error) {
        if (!error.code().equals(ENDLESS)) {
            return true;
        }
        boolean isRepeat = overflowIsLogged && engine.cascade.hasOverflowed();
        overflowIsLogged = engine.cascade.hasOverflowed();
        return !isRepeat;
    }

    void beginCascade() {
        overflowIsLogged = false;
        running = null;
        unwinding = null;
    }

    /** A failure of the run, such as a write to the output, is not the program's to survive. */
    private static VailError asVailError(RuntimeException failure) {
        if (failure instanceof VailError error) {
            return error;
        } else if (failure.getClass().getName().startsWith("dev.splc.runtime.")) {
            throw failure;
        }
        return VailError.of(failure);
    }

    /** Notes that an error ends an execution, and gives it back to be thrown on. */
    @SuppressWarnings("ReferenceEquality")
    VailError escaped(RuntimeException failure, Execution execution, boolean isRecorded) {
        VailError error = asVailError(failure);
        if (error != unwinding) {
            unwinding = error;
            place = (running == null ? execution : running).place();
            recorded.clear();
        }
        if (isRecorded && recorded.add(execution.origin.name())) {
            engine.journal.recordError(execution.origin.name(), place, error);
        }
        return error;
    }

    private void log(VailError error, String subject) {
        count++;
        engine.host()
                .log(
                        LogLevel.ERROR,
                        place + ": " + subject + " failed: " + error.getMessage() + " [" + error.code() + "]");
    }

    /** Logs an error that belongs to no statement. */
    void report(String subject, VailError error) {
        count++;
        engine.host().log(LogLevel.ERROR, subject + ": " + error.getMessage() + " [" + error.code() + "]");
    }
}
