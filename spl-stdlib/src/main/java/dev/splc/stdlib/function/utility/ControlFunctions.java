package dev.splc.stdlib.function.utility;

import dev.splc.runtime.AbortException;
import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.OperatorContext;
import org.jspecify.annotations.Nullable;

/** Waits, and ends the run, in order or as a failure. */
@SplNamespace("spl.utility")
public final class ControlFunctions {
    private static final String FAILED = "assertion failed";

    private ControlFunctions() {}

    @SplFunction(value = "stateful void block(float64 time)", doc = "Waits so many seconds, or until shutdown.")
    public static void block(OperatorContext context, double seconds) {
        context.block(seconds);
    }

    @SplFunction(value = "stateful boolean isShutdown()", doc = "Whether the run has been asked to end.")
    public static boolean isShutdown(OperatorContext context) {
        return context.isShutdown();
    }

    @SplFunction(value = "stateful void shutdownPE()", doc = "Asks the run to end in order.")
    public static void shutdownPe(OperatorContext context) {
        context.requestShutdown();
    }

    @SplFunction(
            value = "stateful void abort()",
            doc = "Fails the operator, which ends the run unless it is restartable or in a consistent region.")
    @SuppressWarnings("DoNotCallSuggester") // Throwing is what it is called for.
    public static void abort() {
        throw new AbortException();
    }

    @SplFunction(
            value = "void assert(boolean condition)",
            assertion = true,
            doc = "Fails the run unless the condition, or each of a collection, is true; -a removes the call.")
    public static void check(boolean condition) {
        if (!condition) {
            throw new SplException(FAILED);
        }
    }

    @SplFunction(value = "<string T> void assert(boolean condition, T msg)", assertion = true)
    public static <T> void check(boolean condition, T message) {
        if (!condition) {
            throw new SplException(FAILED + ": " + message);
        }
    }

    @SplFunction(value = "void assert(list<boolean> condition)", assertion = true)
    @SplFunction(value = "[N] void assert(list<boolean>[N] condition)", assertion = true)
    public static void checkElements(SplList<Boolean> conditions) {
        int index = conditions.indexOf(false, 0);
        if (index >= 0) {
            throw new SplException(FAILED + " at index " + index);
        }
    }

    @SplFunction(value = "<any T> void assert(map<T, boolean> condition)", assertion = true)
    @SplFunction(value = "<any T>[N] void assert(map<T, boolean>[N] condition)", assertion = true)
    public static <T extends @Nullable Object> void checkValues(SplMap<T, Boolean> conditions) {
        for (int slot = conditions.firstSlot(); slot >= 0; slot = conditions.nextSlot(slot)) {
            if (!conditions.booleanValueAt(slot)) {
                throw new SplException(
                        FAILED + " at key " + conditions.type().key().describe(conditions.keyAt(slot)));
            }
        }
    }
}
