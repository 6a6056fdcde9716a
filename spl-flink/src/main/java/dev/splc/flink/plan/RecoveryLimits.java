package dev.splc.flink.plan;

import java.io.Serializable;

/** The strictest limits of a program's consistent regions, in seconds where they are times. */
public record RecoveryLimits(double drainTimeout, double resetTimeout, int resetAttempts) implements Serializable {
    public static final RecoveryLimits DEFAULT = new RecoveryLimits(180, 180, 5);
}
