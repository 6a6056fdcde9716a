package dev.splc.runtime.pe;

import java.io.Closeable;
import java.nio.file.Path;

/** What one launch of a processing element needs from a host that takes checkpoints. Any activity may call it. */
public interface RecoveryHost {
    /** Precedes the work of an operator's activity or timer; false if this launch is already discarded. */
    boolean admitActivity();

    /** Whether sources should come to a {@link #safePoint}. */
    boolean isDraining();

    /** For a source between two tuples, which holds no lock: waits while a checkpoint is taken. */
    void safePoint();

    /** Sleeps until the deadline, shutdown, or {@link #isDraining}. */
    void sleepUnlessDraining(long deadline);

    void requestCheckpoint();

    void requestReset(OperatorContext operator);

    /** The program itself asks to end, so there will be nothing to resume. */
    void noteEndRequested();

    /** Takes a failure that a restart will mend; false if it must end the run. */
    boolean absorb(OperatorContext operator, Throwable cause);

    /** Has something closed, to end a blocking call, when this launch is discarded. */
    void onDiscard(Closeable waker);

    /** Whether checkpoints outlive the run. */
    boolean isStored();

    boolean isDiscarded();

    boolean isRestoring();

    /** Whether the tuples that followed the restored state will come again. */
    boolean replays();

    int relaunchCount();

    int resetAttempt();

    long sequenceId();

    double drainTimeout();

    double resetTimeout();

    void beforeAppending(OperatorContext operator, Path file);
}
