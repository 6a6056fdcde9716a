package dev.splc.runtime.recovery;

import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.RecoveryHost;

/** What the resumable form of an {@code onProcess} calls. */
public final class ProcessSteps {
    private ProcessSteps() {}

    public static boolean isDraining(OperatorContext context) {
        return context.recovery().isDraining();
    }

    public static void safePoint(OperatorContext context) {
        context.recovery().safePoint();
    }

    public static long deadline(OperatorContext context, double seconds) {
        return context.clock().after(Clock.nanos(seconds));
    }

    /** Waits as {@code block} does, but true if it has broken off for a checkpoint. */
    public static boolean blockUnlessDraining(OperatorContext context, long deadline) {
        RecoveryHost host = context.recovery().host();
        Clock clock = context.clock();
        if (host != null) {
            host.sleepUnlessDraining(deadline);
            if (!clock.isShutdown()) {
                return clock.nanoTime() < deadline;
            }
        }
        context.block((deadline - clock.nanoTime()) / 1e9);
        return false;
    }
}
