package dev.splc.runtime.keeper;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** A PostgreSQL database. A job is alive while its session holds the advisory lock with its number. */
final class PostgresDatabase extends Database {
    /** Job numbers are never negative. */
    private static final long TRANSACTION_LOCK = -0x73706c63L;

    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final PostgresUrl url;

    PostgresDatabase(String url) {
        this.url = new PostgresUrl(url);
    }

    @Override
    Connection connect() throws SQLException {
        Connection connection = url.connect();
        try (PreparedStatement setUp = connection.prepareStatement("SELECT pg_advisory_lock(?),"
                + " set_config('lock_timeout', '1s', false),"
                + " set_config('default_transaction_isolation', 'read committed', false)")) {
            setUp.setLong(1, job);
            setUp.execute();
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
        return connection;
    }

    @Override
    boolean tryBegin() throws SQLException {
        execute("BEGIN");
        try {
            query("SELECT pg_advisory_xact_lock(?)", row -> true, TRANSACTION_LOCK);
            return true;
        } catch (SQLException e) {
            if (!LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                throw e;
            }
            execute("ROLLBACK");
            return false;
        }
    }

    @Override
    boolean isAlive(long other) throws SQLException {
        return other == job
                || !query("SELECT pg_try_advisory_xact_lock(?)", row -> row.getBoolean(1), other)
                        .get(0);
    }

    @Override
    String place() {
        return url.place();
    }

    @Override
    String withoutSecrets(String message) {
        return url.withoutSecrets(message);
    }
}
