package dev.splc.vail.builtin;

import dev.splc.runtime.pe.LogLevel;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.value.Messages;
import dev.splc.vail.value.Values;
import org.jspecify.annotations.Nullable;

/** The methods of {@code log}. */
public final class LogProcedures {
    private LogProcedures() {}

    @BuiltIn(
            value = "log.error(message, args?)",
            doc = "Logs the message, with the array's elements in place of each `{}`, if `--log-level` shows errors.")
    public static @Nullable Object error(Execution execution, @Nullable Object message, @Nullable Object args) {
        return log(execution, LogLevel.ERROR, message, args);
    }

    @BuiltIn(value = "log.warn(message, args?)", doc = "Likewise a warning.")
    public static @Nullable Object warn(Execution execution, @Nullable Object message, @Nullable Object args) {
        return log(execution, LogLevel.WARN, message, args);
    }

    @BuiltIn(value = "log.info(message, args?)", doc = "Likewise at the level `info`.")
    public static @Nullable Object info(Execution execution, @Nullable Object message, @Nullable Object args) {
        return log(execution, LogLevel.INFO, message, args);
    }

    @BuiltIn(value = "log.debug(message, args?)", doc = "Likewise at the level `debug`.")
    public static @Nullable Object debug(Execution execution, @Nullable Object message, @Nullable Object args) {
        return log(execution, LogLevel.DEBUG, message, args);
    }

    @BuiltIn(value = "log.trace(message, args?)", doc = "Likewise at the level `trace`.")
    public static @Nullable Object trace(Execution execution, @Nullable Object message, @Nullable Object args) {
        return log(execution, LogLevel.TRACE, message, args);
    }

    private static @Nullable Object log(
            Execution execution, LogLevel level, @Nullable Object message, @Nullable Object args) {
        if (execution.isLoggable(level)) {
            execution.log(level, Messages.inOrder(Values.text(message), Messages.parameters(args)));
        }
        return null;
    }
}
