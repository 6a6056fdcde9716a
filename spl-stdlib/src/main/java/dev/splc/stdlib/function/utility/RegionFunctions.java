package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.RecoveryHost;

/** The operator's place in a consistent region, and how often it was restarted. */
@SplNamespace("spl.utility")
public final class RegionFunctions {
    private static final int OUTSIDE = -1;

    private RegionFunctions() {}

    @SplFunction(
            value = "uint32 getRelaunchCount()",
            doc = "How often the operator was started again, after a failure or by a run that resumed.")
    public static int getRelaunchCount(OperatorContext context) {
        return context.recovery().relaunchCount();
    }

    @SplFunction(value = "boolean isInConsistentRegion()", doc = "Whether the operator is in a consistent region.")
    public static boolean isInConsistentRegion(OperatorContext context) {
        return context.recovery().isInRegion();
    }

    @SplFunction(
            value = "boolean isStartOfConsistentRegion()",
            doc = "Whether the operator starts a consistent region.")
    public static boolean isStartOfConsistentRegion(OperatorContext context) {
        return context.recovery().role().isStart();
    }

    @SplFunction(value = "boolean isEndOfConsistentRegion()", doc = "Whether the operator ends a consistent region.")
    public static boolean isEndOfConsistentRegion(OperatorContext context) {
        return context.recovery().role().isEnd();
    }

    @SplFunction(
            value = "boolean isTriggerOfConsistentRegion()",
            doc = "Whether the operator triggers the checkpoints of a consistent region.")
    public static boolean isTriggerOfConsistentRegion(OperatorContext context) {
        return isStartOfConsistentRegion(context) && context.recovery().role().isTrigger();
    }

    @SplFunction(
            value = "boolean isConsistentInputPort(uint32 port)",
            doc = "Whether the port receives from the operator's own consistent region.")
    public static boolean isConsistentInputPort(OperatorContext context, int port) {
        MetricFunctions.inputPort(context, port);
        return context.recovery().role().isConsistentPort(port);
    }

    @SplFunction(value = "int32 getConsistentRegionIndex()", doc = "The consistent region's number; -1 outside one.")
    public static int getConsistentRegionIndex(OperatorContext context) {
        return context.recovery().role().region();
    }

    @SplFunction(
            value = "int32 getResetAttempt()",
            doc = "Counts, from 0, the region's resets since it last got further; -1 if none, or outside a region.")
    public static int getResetAttempt(OperatorContext context) {
        return isInConsistentRegion(context) ? context.recovery().resetAttempt() : OUTSIDE;
    }

    @SplFunction(
            value = "int64 getSequenceId()",
            doc = "The number of the next checkpoint, from 1; -1 outside a consistent region.")
    public static long getSequenceId(OperatorContext context) {
        return isInConsistentRegion(context) ? context.recovery().sequenceId() : OUTSIDE;
    }

    @SplFunction(
            value = "float64 getDrainTimeout()",
            doc = "The consistent region's drain timeout in seconds; -1 outside one.")
    public static double getDrainTimeout(OperatorContext context) {
        RecoveryHost host = context.recovery().host();
        return host != null && isInConsistentRegion(context) ? host.drainTimeout() : OUTSIDE;
    }

    @SplFunction(
            value = "float64 getResetTimeout()",
            doc = "The consistent region's reset timeout in seconds; -1 outside one.")
    public static double getResetTimeout(OperatorContext context) {
        RecoveryHost host = context.recovery().host();
        return host != null && isInConsistentRegion(context) ? host.resetTimeout() : OUTSIDE;
    }

    @SplFunction(
            value = "void resetConsistentRegion()",
            doc = "Takes the consistent region back to its latest checkpoint; no effect outside one.")
    public static void resetConsistentRegion(OperatorContext context) {
        context.recovery().requestReset();
    }
}
