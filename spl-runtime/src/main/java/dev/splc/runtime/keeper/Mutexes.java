package dev.splc.runtime.keeper;

import dev.splc.runtime.SplException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.shared.SharedState;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import java.sql.SQLException;
import java.util.List;

/** The mutexes and conditions of an operator's scope. A mutex belongs to the operator instance that locked it. */
public final class Mutexes {
    private static final String THIS_ROW = " WHERE scope = ? AND name = ?";
    private static final double POLL_SECONDS = 0.005;

    private final OperatorContext context;
    private final Keeper keeper;
    private final String scope;

    private record Holder(long job, String operator) {}

    public Mutexes(OperatorContext context) {
        this.context = context;
        this.keeper = Keeper.of(context);
        this.scope = context.applicationScope();
    }

    public boolean tryLock(RString mutex) {
        return keeper.transact(database -> {
            for (Holder holder : holders(database, mutex)) {
                if (holder.equals(self(database))) {
                    throw new SplException("this operator already holds the mutex " + describe(mutex));
                } else if (database.isAlive(holder.job())) {
                    return false;
                }
                database.update("DELETE FROM splc_mutex" + THIS_ROW, scope, mutex.toBytes());
            }
            database.update(
                    "INSERT INTO splc_mutex VALUES (?, ?, ?, ?)", scope, mutex.toBytes(), database.job, context.name());
            return true;
        });
    }

    /** False if shutdown came first. */
    public boolean lock(RString mutex) {
        requireFreeToWait();
        while (!tryLock(mutex)) {
            if (!context.block(POLL_SECONDS)) {
                return false;
            }
        }
        return true;
    }

    /** At shutdown a wait may have ended without the mutex, so then it is no error not to hold it. */
    public void unlock(RString mutex) {
        keeper.transact(database -> {
            if (holders(database, mutex).contains(self(database))) {
                database.update("DELETE FROM splc_mutex" + THIS_ROW, scope, mutex.toBytes());
            } else if (!context.isShutdown()) {
                throw new SplException("this operator does not hold the mutex " + describe(mutex));
            }
            return true;
        });
    }

    /** Gives up the mutex, waits for a signal and locks it again; false if the time or shutdown came first. */
    public boolean await(RString condition, RString mutex, double seconds) {
        requireFreeToWait();
        long deadline = context.clock().after(Clock.nanos(seconds));
        List<Long> before = signals(condition);
        unlock(mutex);
        boolean signalled = false;
        while (!signalled && context.clock().nanoTime() < deadline && context.block(POLL_SECONDS)) {
            signalled = !signals(condition).equals(before);
        }
        return lock(mutex) && signalled;
    }

    public void signal(RString condition) {
        keeper.transact(database -> {
            database.update(
                    "INSERT INTO splc_condition VALUES (?, ?, 1) ON CONFLICT (scope, name)"
                            + " DO UPDATE SET signals = splc_condition.signals + 1",
                    scope,
                    condition.toBytes());
            return true;
        });
    }

    private List<Long> signals(RString condition) {
        return keeper.transact(database ->
                database.numbers("SELECT signals FROM splc_condition" + THIS_ROW, scope, condition.toBytes()));
    }

    private List<Holder> holders(Database database, RString mutex) throws SQLException {
        return database.query(
                "SELECT job, operator FROM splc_mutex" + THIS_ROW,
                row -> new Holder(row.getLong(1), row.getString(2)),
                scope,
                mutex.toBytes());
    }

    private Holder self(Database database) {
        return new Holder(database.job, context.name());
    }

    private void requireFreeToWait() {
        if (SharedState.of(context).isEntered()) {
            throw new SplException("a statement that uses mutable shared variables cannot wait for a mutex or a"
                    + " condition, since it keeps all others out; wait in a statement of its own");
        }
    }

    private static String describe(RString name) {
        return RStringType.INSTANCE.describe(name);
    }
}
