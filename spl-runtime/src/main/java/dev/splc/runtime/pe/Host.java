package dev.splc.runtime.pe;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.value.Tuple;
import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a processing element needs from whatever runs it. Any activity may call any method. */
public interface Host {
    Clock clock();

    Random random();

    String applicationName();

    Path dataDirectory();

    Path applicationDirectory();

    JobSettings job();

    /** One element, unless the value is declared as a list. */
    List<String> submissionValue(String qualifiedName);

    StandardOutput standardOutput();

    LogLevel logLevel();

    /** The threshold for the trace of an operator whose config asks for the given one. */
    LogLevel traceLevel(LogLevel configured);

    void log(OperatorContext operator, LogLevel level, String message);

    void warn(OperatorContext operator, String message);

    /** Ends the run as failed. It must work when the heap is full. */
    void fail(OperatorContext operator, Throwable cause);

    /** Whether every operator is to skip the tuples on which it fails. */
    boolean isResilient();

    /** Reports a failure that the operator survives, with the tuple if that is to be shown. */
    void skip(OperatorContext operator, Throwable cause, @Nullable Tuple shown, boolean stackTrace);

    /** Whether anything will read the samples of views. */
    boolean keepsViews();

    void requestShutdown();

    void onShutdown(Closeable waker);

    <T> T shared(Class<T> type, Supplier<T> factory);

    /** Whether a snapshot will be restored once the operators are open. */
    boolean isRestoring();

    /** What to run whenever an activity is between two tuples; null if the host has no use for that. */
    @Nullable
    Runnable safePointListener();

    /** The value of one of {@link Application#flags}; null if it is not given. */
    default @Nullable String runFlag(String name) {
        return null;
    }
}
