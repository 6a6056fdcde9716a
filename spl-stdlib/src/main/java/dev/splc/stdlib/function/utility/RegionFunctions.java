package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;

/** The operator's place in consistent regions. Every operator runs outside them. */
@SplNamespace("spl.utility")
public final class RegionFunctions {
    private static final int OUTSIDE = -1;

    private RegionFunctions() {}

    @SplFunction(value = "boolean isInConsistentRegion()", doc = "Whether the operator is in a consistent region.")
    @SplFunction(
            value = "boolean isStartOfConsistentRegion()",
            doc = "Whether the operator starts a consistent region.")
    @SplFunction(value = "boolean isEndOfConsistentRegion()", doc = "Whether the operator ends a consistent region.")
    @SplFunction(
            value = "boolean isTriggerOfConsistentRegion()",
            doc = "Whether the operator triggers a consistent region.")
    public static boolean hasConsistentRole() {
        return false;
    }

    @SplFunction(
            value = "boolean isConsistentInputPort(uint32 port)",
            doc = "Whether the port receives from a consistent region.")
    public static boolean isConsistentInputPort(OperatorContext context, int port) {
        MetricFunctions.inputPort(context, port);
        return false;
    }

    @SplFunction(value = "int32 getConsistentRegionIndex()", doc = "The consistent region's number; -1 outside one.")
    @SplFunction(
            value = "int32 getResetAttempt()",
            doc = "How often the consistent region has tried to reset; -1 outside one.")
    public static int consistentCount() {
        return OUTSIDE;
    }

    @SplFunction(
            value = "int64 getSequenceId()",
            doc = "The number of the current drain or reset; -1 outside a consistent region.")
    public static long getSequenceId() {
        return OUTSIDE;
    }

    @SplFunction(
            value = "float64 getDrainTimeout()",
            doc = "The consistent region's drain timeout in seconds; -1 outside one.")
    @SplFunction(
            value = "float64 getResetTimeout()",
            doc = "The consistent region's reset timeout in seconds; -1 outside one.")
    public static double consistentTimeout() {
        return OUTSIDE;
    }

    @SplFunction(
            value = "void resetConsistentRegion()",
            doc = "Asks for a reset of the consistent region; no effect outside one.")
    public static void resetConsistentRegion() {}
}
