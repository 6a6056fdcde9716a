package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** An operator's view of checkpoints and restarts. Only the members marked so are public API. */
public final class Recovery {
    private final Operator operator;
    private final RecoveryRole role = new RecoveryRole();

    Recovery(Operator operator) {
        this.operator = operator;
    }

    /** Whether checkpoints outlive the run, so that what they count on must be on disk too. */
    @PublicApi
    public boolean isStored() {
        RecoveryHost host = host();
        return host != null && host.isStored();
    }

    /**
     * Whether the operator runs under checkpoints: it may have to go back to one, and do again what it did since. Only
     * then can it count on completions, and hold outside work back for them. The answer is the same from open to close.
     */
    @PublicApi
    public boolean mayReplay() {
        return isStored() || (host() != null && isInRegion());
    }

    /**
     * Asks for a checkpoint when the sources next ask whether to proceed. Never wait for it: a run may have none, and
     * Flink keeps to its own schedule.
     */
    @PublicApi
    public void requestCheckpoint() {
        RecoveryHost host = host();
        if (host != null) {
            host.requestCheckpoint();
        }
    }

    /** Takes the operator's consistent region back to the latest checkpoint. No effect outside one. */
    @PublicApi
    public void requestReset() {
        RecoveryHost host = host();
        if (host != null && isInRegion()) {
            host.requestReset(operator.context);
        }
    }

    @PublicApi
    public boolean isInRegion() {
        return role.region() != RecoveryRole.NO_REGION;
    }

    /** Whether a failure restarts the operator by itself, so that the tuples since its checkpoint never come again. */
    @PublicApi
    public boolean restartsAlone() {
        return role.isRestartable() && !isInRegion();
    }

    /** Whether a source should stop between tuples; what waits for another source should then give way. */
    @PublicApi
    public boolean isDraining() {
        RecoveryHost host = host();
        return host != null && host.isDraining();
    }

    /** Whether another instance will take this one's place, so that closing should publish nothing. */
    @PublicApi
    public boolean isDiscarded() {
        RecoveryHost host = host();
        return host != null && host.isDiscarded();
    }

    /** Whether the tuples that followed the restored state will come again. Not so after a restart outside a region. */
    @PublicApi
    public boolean replays() {
        RecoveryHost host = host();
        return host == null || host.replays();
    }

    /**
     * The number of the checkpoint being saved, completed or restored; at other times, the least that the next can have.
     * Numbers are never negative, and rise from one save to the next, perhaps with gaps. After a restore they rise from
     * the restored one, so the number of a save that never completed may be used again.
     */
    @PublicApi
    public long sequenceId() {
        RecoveryHost host = host();
        return host == null ? 0 : host.sequenceId();
    }

    /** How often the operator was started again after a failure, or by a run that resumed. */
    @PublicApi
    public int relaunchCount() {
        RecoveryHost host = host();
        return host == null ? 0 : host.relaunchCount();
    }

    /** Counts, from 0, the resets since the latest checkpoint that had new tuples; -1 if there was none. */
    @PublicApi
    public int resetAttempt() {
        RecoveryHost host = host();
        return host == null ? -1 : host.resetAttempt();
    }

    /** Has the file cut back to its present length if the operator goes back to the latest checkpoint. */
    public void beforeAppending(Path file) {
        RecoveryHost host = host();
        if (host != null) {
            host.beforeAppending(operator.context, file);
        }
    }

    public RecoveryRole role() {
        return role;
    }

    public @Nullable RecoveryHost host() {
        return operator.element.recoveryHost;
    }

    /** For the operator's activity, between two tuples. */
    public void safePoint() {
        RecoveryHost host = host();
        if (host != null && host.isDraining()) {
            int holds = operator.releaseIfOwnActivity();
            try {
                host.safePoint();
            } finally {
                operator.reacquire(holds);
            }
        }
    }
}
