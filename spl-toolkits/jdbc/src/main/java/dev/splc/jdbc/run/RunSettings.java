package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Choice;
import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.value.RString;
import org.jspecify.annotations.Nullable;

/** When to execute and commit. Generated code calls the method of each parameter that is given. */
public final class RunSettings {
    private static final double MILLIS_PER_SECOND = 1000;
    private static final double SECONDS_PER_MINUTE = 60;

    public boolean hasErrorPort;
    public boolean commitsBetweenCheckpoints;
    public @Nullable Timer commitTimer;
    public @Nullable Timer idleTimer;

    int batchSize = 1;
    int transactionSize = 1;
    long commitNanos;
    long idleNanos;
    boolean commitOnPunct;
    boolean batchOnPunct;
    String failureAction = "log";

    /** Null for a statement that each tuple brings. */
    @Nullable
    StatementKind kind;

    public void statement(RString sql) {
        if (sql.toString().isBlank()) {
            throw new SplException("the statement is empty");
        }
        kind = StatementKind.of(sql.toString());
    }

    public void batchSize(int size) {
        batchSize = atLeast(1, "batchSize", size);
    }

    public void transactionSize(int size) {
        transactionSize = atLeast(1, "transactionSize", size);
    }

    public void commitInterval(int millis) {
        commitNanos = Clock.nanos(atLeast(0, "commitInterval", millis) / MILLIS_PER_SECOND);
    }

    public void idleSessionTimeOut(int minutes) {
        idleNanos = Clock.nanos(atLeast(1, "idleSessionTimeOut", minutes) * SECONDS_PER_MINUTE);
    }

    public void commitOnPunct(boolean isOn) {
        commitOnPunct = isOn;
    }

    public void batchOnPunct(boolean isOn) {
        batchOnPunct = isOn;
    }

    public void sqlFailureAction(RString action) {
        failureAction = Choice.FAILURE_ACTION.of(action);
    }

    boolean isBatched() {
        return batchSize > 1 || batchOnPunct;
    }

    /** Whether a transaction of that many statements or batches is full. */
    boolean commitsAfter(int executions) {
        return !commitOnPunct && executions >= transactionSize && (commitNanos == 0 || transactionSize > 1);
    }

    private static int atLeast(int lowest, String parameter, int value) {
        if (value < lowest) {
            throw new SplException(parameter + " must be at least " + lowest + ", not " + value);
        }
        return value;
    }
}
