package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Link;
import dev.splc.runtime.pe.OperatorContext;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Brings the journal into the database. The open transaction is only ever a copy of the journal's first entries, so it
 * can be given up at any time, by choice or by an outage, and be made again.
 */
final class Transaction<I, O> {
    final Journal<I> journal = new Journal<>();

    private final Link link;
    private final Statements<I, O> statements;
    private final @Nullable Ledger ledger;
    private final int batchSize;
    private final BiConsumer<I, SQLException> onFailure;
    private final OperatorContext context;

    /** How many entries the open transaction holds. */
    private int executed;

    /** The entries up to this number were in a batch that failed, and run singly to find the one at fault. */
    private long suspectsEnd;

    private boolean isSettled;
    private boolean releasesSavepoints = true;
    private List<O> rows = List.of();
    private @Nullable SQLException refusal;

    /** With a ledger, no entry is committed twice. A statement that fails leaves the journal before it is reported. */
    Transaction(
            Link link,
            Statements<I, O> statements,
            @Nullable Ledger ledger,
            int batchSize,
            BiConsumer<I, SQLException> onFailure,
            OperatorContext context) {
        this.link = link;
        this.statements = statements;
        this.ledger = ledger;
        this.batchSize = batchSize;
        this.onFailure = onFailure;
        this.context = context;
    }

    void noteLoss() {
        executed = 0;
        isSettled = false;
    }

    boolean isEmpty() {
        return journal.entries.isEmpty();
    }

    int waiting() {
        return journal.entries.size() - executed;
    }

    /** Runs a statement that commits by itself, while the journal is empty. Null if it failed. */
    @Nullable
    List<O> runAlone(I tuple, StatementKind kind) {
        link.persist(() -> {
            link.connection().setAutoCommit(true);
            refusal = refusalOf(() -> rows = statements.run(tuple, kind));
        });
        return outcome(tuple);
    }

    /** Runs a statement after all that wait, and keeps it in the journal unless it is a query. Null if it failed. */
    @Nullable
    List<O> runInside(I tuple, StatementKind kind) {
        link.persist(() -> {
            executeUpTo(Long.MAX_VALUE);
            refusal = undoableRefusalOf(() -> rows = statements.run(tuple, kind));
        });
        if (refusal == null && kind != StatementKind.QUERY) {
            journal.add(tuple, kind);
            executed++;
        }
        return outcome(tuple);
    }

    void execute() {
        if (waiting() > 0) {
            link.persist(() -> executeUpTo(Long.MAX_VALUE));
        }
    }

    /** Commits the entries up to that number, and no later one. */
    void commit(long number) {
        if (journal.countUpTo(number) == 0) {
            return;
        }
        link.persist(() -> {
            if (executed > journal.countUpTo(number)) {
                rollBack();
            }
            executeUpTo(number);
            if (executed == 0) {
                rollBack();
                return;
            } else if (ledger == null) {
                link.connection().commit();
            } else {
                ledger.commit(journal.writer, number);
            }
            executed = 0;
            journal.dropUpTo(number);
            context.metrics().counter(Runner.COMMITS).increment();
        });
    }

    /** Commits what a checkpoint held, unless the ledger shows that it was. */
    void recover() {
        commit(journal.lastNumber);
        journal.beginNewLife();
        suspectsEnd = 0;
        isSettled = false;
    }

    /** Gives up everything that is not committed, and tells how many statements that is. */
    int abandon() {
        int count = journal.entries.size();
        journal.entries.clear();
        if (executed > 0) {
            try {
                rollBack();
            } catch (SQLException e) {
                link.disconnect();
            }
        }
        return count;
    }

    private @Nullable List<O> outcome(I tuple) {
        List<O> result = rows;
        rows = List.of();
        if (refusal != null) {
            onFailure.accept(tuple, refusal);
            return null;
        }
        return result;
    }

    private void executeUpTo(long number) throws SQLException {
        List<Journal.Entry<I>> entries = journal.entries;
        for (settle(); executed < entries.size() && entries.get(executed).number() <= number; settle()) {
            int first = executed;
            int end = batchEnd(first, number);
            Journal.Entry<I> entry = entries.get(first);
            SQLException failure = undoableRefusalOf(
                    end - first > 1
                            ? () -> statements.runBatch(entries.subList(first, end))
                            : () -> statements.run(entry.tuple(), entry.kind()));
            if (failure == null) {
                executed = end;
                if (end - first > 1) {
                    context.metrics().counter(Runner.BATCHES).increment();
                }
            } else if (end - first > 1) {
                suspectsEnd = entries.get(end - 1).number();
            } else {
                entries.remove(first);
                onFailure.accept(entry.tuple(), failure);
            }
        }
    }

    private int batchEnd(int first, long number) {
        List<Journal.Entry<I>> entries = journal.entries;
        int end = first;
        while (end < entries.size()
                && end - first < batchSize
                && entries.get(end).kind() == StatementKind.CHANGE
                && entries.get(end).number() > suspectsEnd
                && entries.get(end).number() <= number) {
            end++;
        }
        return Math.max(end, first + 1);
    }

    private void settle() throws SQLException {
        if (ledger != null && !isSettled) {
            long committed = ledger.settle(journal.writer);
            if (committed > journal.lastNumber) {
                context.warn(
                        "the database holds work from after the restored checkpoint, which the replay will do again");
            }
            journal.dropUpTo(committed);
            isSettled = true;
        }
    }

    /** Does the work inside the transaction. If it is refused, it leaves no trace, as PostgreSQL needs in order to go on. */
    private @Nullable SQLException undoableRefusalOf(Link.Work work) throws SQLException {
        Connection connection = link.connection();
        connection.setAutoCommit(false);
        Savepoint before =
                executed > 0 && connection.getMetaData().supportsSavepoints() ? connection.setSavepoint() : null;
        SQLException failure = refusalOf(work);
        if (failure != null) {
            try {
                if (before == null) {
                    rollBack();
                } else {
                    connection.rollback(before);
                }
            } catch (SQLException transactionIsGone) {
                link.disconnect();
                return failure;
            }
        }
        if (before != null && releasesSavepoints) {
            releasesSavepoints = refusalOf(() -> connection.releaseSavepoint(before)) == null;
        }
        return failure;
    }

    /** Null if the work succeeds. An outage is thrown. */
    private @Nullable SQLException refusalOf(Link.Work work) throws SQLException {
        try {
            work.run();
            return null;
        } catch (SQLException e) {
            if (link.isOutage(e)) {
                throw e;
            }
            statements.forget();
            return e;
        }
    }

    private void rollBack() throws SQLException {
        executed = 0;
        if (!link.connection().getAutoCommit()) {
            link.connection().rollback();
        }
    }
}
