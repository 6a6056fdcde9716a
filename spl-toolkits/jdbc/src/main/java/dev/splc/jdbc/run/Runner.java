package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Link;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.Recovery;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The run-time part of JDBCRun: decides when each statement is executed and when it is committed. */
public final class Runner<I, O> {
    public static final String FAILURES = "nFailures";
    public static final String COMMITS = "nCommits";
    public static final String BATCHES = "nBatches";

    /** For statements that pile up with no batchSize to go by. */
    private static final int DEFAULT_BATCH = 1000;

    private static final int STATEMENTS_PER_CHECKPOINT = 100_000;

    private final OperatorContext context;
    private final RunSettings settings;
    private final Mapping<I, O> mapping;
    private final Link link;
    private final Transaction<I, O> transaction;
    private final Failures<I> failures;

    /** Whether only checkpoints commit. */
    private final boolean isAligned;

    /** Whether changes wait for their checkpoint, as no port tells how they went. Then no lock is held for long. */
    private final boolean defers;

    /** For each checkpoint that is saved and not yet complete, the number of its last statement. */
    private final NavigableMap<Long, Long> savedNumbers = new TreeMap<>();

    private int executions;
    private boolean isRestored;
    private boolean maySubmit;

    /** Stays true if the work threw, so that closing does not try it once more. */
    private boolean isBusy;

    public Runner(OperatorContext context, Link link, RunSettings settings, Mapping<I, O> mapping) {
        this.context = context;
        this.link = link;
        this.settings = settings;
        this.mapping = mapping;
        Recovery recovery = context.recovery();
        isAligned = recovery.mayReplay() && !recovery.restartsAlone() && !settings.commitsBetweenCheckpoints;
        defers = isAligned && !settings.hasErrorPort;
        failures = new Failures<>(context, mapping, link.secrets(), settings.hasErrorPort);
        transaction = new Transaction<>(
                link,
                new Statements<>(link, mapping, context),
                isAligned ? new Ledger(link, context.applicationName() + "." + context.name()) : null,
                settings.batchSize > 1 ? settings.batchSize : DEFAULT_BATCH,
                this::onFailure,
                context);
        link.onLoss(transaction::noteLoss);
        List.of(FAILURES, COMMITS, BATCHES).forEach(context.metrics()::counter);
        link.persist(() -> {});
    }

    /** Takes a tuple that it may keep. */
    public void onTuple(I tuple) {
        begin(true);
        List<O> rows = run(tuple);
        startTimers();
        end();
        if (rows == null) {
            return;
        } else if (rows.isEmpty()) {
            mapping.submit(mapping.newOutput(tuple, false));
        } else {
            rows.forEach(mapping::submit);
            mapping.submitWindowMarker();
        }
    }

    public void onWindowMarker() {
        if (settings.batchOnPunct || settings.commitOnPunct) {
            begin(true);
            if (settings.commitOnPunct) {
                commitOrExecute();
            } else if (!defers) {
                endBatch();
            }
            end();
            mapping.submitWindowMarker();
        }
    }

    /** At the end of the input, and when the commit interval is over. */
    public void flush() {
        begin(true);
        commitOrExecute();
        end();
    }

    public void onIdle() {
        if (transaction.isEmpty()) {
            link.disconnect();
        }
    }

    public void save(BinaryWriter out) {
        begin(false);
        commitOrExecute();
        end();
        savedNumbers.put(context.recovery().sequenceId(), transaction.journal.lastNumber);
        transaction.journal.save(out, mapping.inputType());
        failures.save(out);
    }

    public void restore(BinaryReader in) {
        transaction.journal.restore(in, mapping.inputType(), this::kindOf);
        failures.restore(in);
        isRestored = true;
    }

    public void onCheckpointComplete() {
        begin(false);
        Map.Entry<Long, Long> saved = savedNumbers.floorEntry(context.recovery().sequenceId());
        if (isRestored) {
            transaction.recover();
            isRestored = false;
        } else if (saved != null) {
            transaction.commit(saved.getValue());
            savedNumbers.headMap(saved.getKey(), true).clear();
        }
        end();
    }

    /** Commits what no replay will bring again. */
    public void close() {
        Recovery recovery = context.recovery();
        boolean willBeReplayed = isAligned && (recovery.isStored() || recovery.isDiscarded());
        try {
            if (!willBeReplayed && !isBusy) {
                begin(false);
                transaction.commit(transaction.journal.lastNumber);
            }
        } finally {
            if (!willBeReplayed && !transaction.isEmpty()) {
                context.warn("statements that were never committed to "
                        + link.secrets().address() + ": " + transaction.journal.entries.size());
            }
            link.disconnect();
            failures.reportAtEnd();
        }
    }

    /** The rows; null if the statement failed. */
    private @Nullable List<O> run(I tuple) {
        StatementKind kind = kindOf(tuple);
        if (settings.kind == null && mapping.statement(tuple).isBlank()) {
            return List.of();
        } else if (kind == StatementKind.CHANGE && (defers || settings.isBatched())) {
            transaction.journal.add(tuple, kind);
            askForCheckpointIfLong();
            if (!defers && !settings.batchOnPunct && transaction.waiting() >= settings.batchSize) {
                endBatch();
            }
            return List.of();
        }
        boolean commitsAtOnce = kind == StatementKind.QUERY
                || kind == StatementKind.DEFINITION
                || (!isAligned && settings.commitsAfter(1));
        if (commitsAtOnce && transaction.isEmpty()) {
            return transaction.runAlone(tuple, kind);
        }
        List<O> rows = transaction.runInside(tuple, kind);
        if (rows != null && kind != StatementKind.QUERY) {
            askForCheckpointIfLong();
            endBatch();
        }
        return rows;
    }

    private StatementKind kindOf(I tuple) {
        return settings.kind != null ? settings.kind : StatementKind.of(mapping.statement(tuple));
    }

    private void endBatch() {
        if (!isAligned && settings.commitsAfter(++executions)) {
            commitOrExecute();
        } else {
            transaction.execute();
        }
    }

    private void commitOrExecute() {
        executions = 0;
        if (!isAligned) {
            transaction.commit(transaction.journal.lastNumber);
        } else if (!defers) {
            transaction.execute();
        }
    }

    private void askForCheckpointIfLong() {
        if (isAligned && transaction.journal.entries.size() == STATEMENTS_PER_CHECKPOINT) {
            context.recovery().requestCheckpoint();
        }
    }

    private void startTimers() {
        Timer commit = settings.commitTimer;
        if (commit != null && settings.commitNanos > 0 && !isAligned && !commit.isStarted() && !transaction.isEmpty()) {
            commit.startOnce(settings.commitNanos);
        }
        if (settings.idleTimer != null) {
            settings.idleTimer.startOnce(settings.idleNanos);
        }
    }

    private void onFailure(I tuple, SQLException cause) {
        String description = failures.note(tuple, cause);
        if (settings.failureAction.equals("log")) {
            failures.logUnlessOnPort(description);
            return;
        }
        // What a checkpoint holds cannot be given up, so there the failure leads to a reset, or ends the run.
        int undone = isAligned ? 0 : transaction.abandon();
        executions = 0;
        if (undone > 0) {
            context.warn("rolled back " + undone + (undone == 1 ? " other statement" : " other statements")
                    + " of the transaction");
        }
        if (isAligned || settings.failureAction.equals("terminate")) {
            if (maySubmit) {
                failures.deliver();
            }
            throw new SplException(description);
        }
        failures.logUnlessOnPort(description);
    }

    private void begin(boolean inFlow) {
        isBusy = true;
        maySubmit = inFlow;
        link.setAtRest(!inFlow);
    }

    private void end() {
        isBusy = false;
        if (maySubmit) {
            failures.deliver();
        }
    }
}
