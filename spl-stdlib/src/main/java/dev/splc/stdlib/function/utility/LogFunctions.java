package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.pe.OperatorContext;
import java.util.List;

/** Writes to the log and the trace, which both go to standard error. */
@SplNamespace("spl.utility")
public final class LogFunctions {
    private static final String LOG_LEVEL = "enum{error, warn, info} logLevel";
    private static final String TRACE_LEVEL = "enum{error, warn, info, debug, trace} traceLevel";
    private static final String SYS_LEVEL = "enum{error, info, debug, trace} logLevel";

    /** By position in {@code Trace.Level}, of which {@code Log.Level} is the start. */
    private static final List<LogLevel> LEVELS =
            List.of(LogLevel.ERROR, LogLevel.WARN, LogLevel.INFO, LogLevel.DEBUG, LogLevel.TRACE);

    private LogFunctions() {}

    @SplFunction(
            value = "boolean isLoggable(" + LOG_LEVEL + ")",
            doc = "Whether appLog would show a message of this level.")
    public static boolean isLoggable(OperatorContext context, int level) {
        return context.isLoggable(LEVELS.get(level));
    }

    @SplFunction(
            value = "boolean isTraceable(" + TRACE_LEVEL + ")",
            doc = "Whether appTrc would show a message of this level.")
    public static boolean isTraceable(OperatorContext context, int level) {
        return context.isTraceable(LEVELS.get(level));
    }

    @SplFunction(
            value = "<string T> void appLog(" + LOG_LEVEL + ", T message)",
            doc = "Writes to the log, which by default shows warnings and errors.")
    public static <T> void appLog(OperatorContext context, int level, T message) {
        appLog(context, level, message, "");
    }

    @SplFunction("<string T> void appLog(" + LOG_LEVEL + ", T message, T aspect)")
    public static <T> void appLog(OperatorContext context, int level, T message, T aspect) {
        if (isLoggable(context, level)) {
            context.log(LEVELS.get(level), line(message, aspect));
        }
    }

    @SplFunction(
            value = "<string T> void appTrc(" + TRACE_LEVEL + ", T message)",
            doc = "Writes to the trace, which by default shows errors.")
    public static <T> void appTrc(OperatorContext context, int level, T message) {
        appTrc(context, level, message, "");
    }

    @SplFunction("<string T> void appTrc(" + TRACE_LEVEL + ", T message, T aspect)")
    public static <T> void appTrc(OperatorContext context, int level, T message, T aspect) {
        if (isTraceable(context, level)) {
            context.trace(LEVELS.get(level), line(message, aspect));
        }
    }

    @SplFunction(value = "<string T> void log(" + SYS_LEVEL + ", T message)", doc = "As appTrc, with a Sys.LogLevel.")
    public static <T> void log(OperatorContext context, int level, T message) {
        log(context, level, message, "");
    }

    @SplFunction("<string T> void log(" + SYS_LEVEL + ", T message, T aspect)")
    public static <T> void log(OperatorContext context, int level, T message, T aspect) {
        // Sys.LogLevel has no warn.
        appTrc(context, level == 0 ? 0 : level + 1, message, aspect);
    }

    private static String line(Object message, Object aspect) {
        String label = aspect.toString();
        return label.isEmpty() ? message.toString() : "[" + label + "] " + message;
    }
}
