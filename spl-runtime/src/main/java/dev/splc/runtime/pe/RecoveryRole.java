package dev.splc.runtime.pe;

import dev.splc.runtime.SplException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the program says about one operator's recovery. Generated code fills it in, and the host reads it. */
public final class RecoveryRole {
    public static final int NO_REGION = -1;

    private int region = NO_REGION;
    private boolean start;
    private boolean end;
    private boolean trigger;
    private int[] consistentPorts = new int[0];
    private boolean restartable;
    private boolean checkpointed;
    private double period = Double.POSITIVE_INFINITY;
    private @Nullable Limits limits;

    /** The elements of {@code @consistent} that bound a drain and a reset. */
    public record Limits(double drainTimeout, double resetTimeout, int resetAttempts) {}

    RecoveryRole() {}

    /** The ports are those that the region itself feeds. */
    public void joinRegion(int index, boolean isStart, boolean isEnd, int... ports) {
        region = index;
        start = isStart;
        end = isEnd;
        consistentPorts = ports;
    }

    public void makeTrigger() {
        trigger = true;
    }

    public void makeRestartable(boolean fromCheckpoint) {
        restartable = true;
        checkpointed = fromCheckpoint;
    }

    public void checkpointEvery(double seconds) {
        period = Math.min(period, positive("the period of checkpoints", seconds));
    }

    public void limitRegion(double drainTimeout, double resetTimeout, int resetAttempts) {
        if (resetAttempts < 1) {
            throw new SplException("maxConsecutiveResetAttempts is " + resetAttempts + ", but must be above zero");
        }
        limits = new Limits(
                positive("drainTimeout", drainTimeout), positive("resetTimeout", resetTimeout), resetAttempts);
    }

    public int region() {
        return region;
    }

    public boolean isStart() {
        return start;
    }

    public boolean isEnd() {
        return end;
    }

    public boolean isTrigger() {
        return trigger;
    }

    public boolean isConsistentPort(int port) {
        return Arrays.binarySearch(consistentPorts, port) >= 0;
    }

    public boolean isRestartable() {
        return restartable;
    }

    /** Whether a restart brings back the latest checkpoint, as opposed to the state at the start. */
    public boolean restartsFromCheckpoint() {
        return checkpointed || region != NO_REGION;
    }

    /** Seconds; infinite if the operator asks for no periodic checkpoints. */
    public double period() {
        return period;
    }

    /** Null unless the operator starts a region. */
    public @Nullable Limits limits() {
        return limits;
    }

    private static double positive(String what, double seconds) {
        if (!(seconds > 0)) {
            throw new SplException(what + " is " + seconds + ", but must be above zero");
        }
        return seconds;
    }
}
