package dev.splc.runtime.keeper;

import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.JobSettings;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.shared.SharedState;
import dev.splc.runtime.shared.SharedVariable;
import java.io.IOException;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A run's link to the state keeper. The lock of {@link SharedState} guards it. */
public final class Keeper implements SharedState.Transaction, AutoCloseable {
    /** The version of the tables and of the values in them. */
    static final int FORMAT = 1;

    private static final List<String> TABLES = List.of(
            "CREATE TABLE splc_variable (scope TEXT, name TEXT, type TEXT NOT NULL, eternal BIGINT NOT NULL,"
                    + " revision BIGINT NOT NULL, writer BIGINT NOT NULL, writer_since BIGINT NOT NULL,"
                    + " content BYTEA NOT NULL, PRIMARY KEY (scope, name))",
            "CREATE TABLE splc_user (scope TEXT, name TEXT, job BIGINT, PRIMARY KEY (scope, name, job))",
            "CREATE TABLE splc_mutex (scope TEXT, name BYTEA, job BIGINT NOT NULL, operator TEXT NOT NULL,"
                    + " PRIMARY KEY (scope, name))",
            "CREATE TABLE splc_condition (scope TEXT, name BYTEA, signals BIGINT NOT NULL, PRIMARY KEY (scope, name))");

    private final SharedState state;
    private final Clock clock;
    private final Database database;
    private final Set<KeptVariable> changed = new LinkedHashSet<>();
    private boolean connected;
    private boolean inTransaction;
    private @Nullable String failure;

    /** Something to do inside a transaction. */
    interface Work<R> {
        R run(Database database) throws SQLException, IOException;
    }

    private Keeper(SharedState state, Clock clock, JobSettings job) {
        String url = job.keeperUrl();
        this.state = state;
        this.clock = clock;
        this.database = url == null ? new SqliteDatabase(job.privateFolder("state")) : new PostgresDatabase(url);
    }

    static Keeper of(OperatorContext context) {
        SharedState state = SharedState.of(context);
        return context.shared(Keeper.class, () -> new Keeper(state, context.clock(), context.job()));
    }

    /** Puts a variable into the keeper, unless an earlier operator has. The caller has entered the shared state. */
    public static void keep(OperatorContext context, SharedVariable<?> variable, boolean eternal) {
        if (!variable.isBacked()) {
            variable.backWith(KeptVariable.join(of(context), context.applicationScope(), variable, eternal));
        }
    }

    /** The same, for a variable that only the parts of one job share. */
    public static void keepForJob(OperatorContext context, SharedVariable<?> variable) {
        if (!variable.isBacked()) {
            variable.backWith(
                    KeptVariable.joinWithinJob(of(context), context.job().id(), variable));
        }
    }

    /** Does the work in the transaction of the current statement, or else in one of its own. */
    <R> R transact(Work<R> work) {
        state.enter();
        try {
            begin();
            return work.run(database);
        } catch (SQLException | IOException e) {
            throw fail(database.failure(e));
        } finally {
            state.exit();
        }
    }

    void storeAtCommit(KeptVariable variable) {
        changed.add(variable);
    }

    private void begin() throws SQLException, IOException {
        if (failure != null) {
            throw new SplException(failure);
        } else if (inTransaction) {
            return;
        }
        boolean isFirst = !connected;
        if (isFirst) {
            database.open();
            connected = true;
        }
        while (!database.tryBegin()) {
            if (clock.isShutdown()) {
                throw new SplException("another job kept the state keeper " + database.place() + " until shutdown");
            }
        }
        inTransaction = true;
        state.commitAtExit(this);
        if (isFirst) {
            prepareTables();
        }
    }

    private void prepareTables() throws SQLException {
        database.execute("CREATE TABLE IF NOT EXISTS splc_format (version BIGINT NOT NULL)");
        List<Long> versions = database.numbers("SELECT version FROM splc_format");
        if (versions.isEmpty()) {
            for (String table : TABLES) {
                database.execute(table);
            }
            database.update("INSERT INTO splc_format VALUES (?)", FORMAT);
        } else if (versions.get(0) != FORMAT) {
            throw fail(new SplException("the state keeper " + database.place() + " has format version "
                    + versions.get(0) + ", but this application reads version " + FORMAT));
        }
    }

    /** After a failure the cells and the database may differ, so every later use fails too. */
    private SplException fail(SplException reason) {
        failure = reason.getMessage();
        return reason;
    }

    @Override
    public void commit() {
        inTransaction = false;
        try {
            if (failure == null) {
                for (KeptVariable variable : changed) {
                    variable.store(database);
                }
                database.execute("COMMIT");
            }
        } catch (SQLException e) {
            throw fail(database.failure(e));
        } finally {
            changed.clear();
            if (failure != null) {
                rollBack();
            }
        }
    }

    private void rollBack() {
        try {
            database.execute("ROLLBACK");
        } catch (SQLException alreadyOver) {
            // The failure that led here is the one to report.
        }
    }

    /** The rows of this job stay; the next job to meet them finds that it has ended. */
    @Override
    public void close() {
        try {
            database.close();
        } catch (SQLException | IOException e) {
            throw database.failure(e);
        }
    }
}
