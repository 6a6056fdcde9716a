package dev.splc.runtime.keeper;

import dev.splc.runtime.CarriesLibrary;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;

/** A PostgreSQL database. A job is alive while its session holds the advisory lock with its number. */
@CarriesLibrary(Driver.class)
final class PostgresDatabase extends Database {
    /** The driver logs a URL that it cannot parse. The field keeps the logger, and so its level, from the collector. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    /** Job numbers are never negative. */
    private static final long TRANSACTION_LOCK = -0x73706c63L;

    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final String url;

    PostgresDatabase(String url) {
        this.url = url;
    }

    @Override
    Connection connect() throws SQLException {
        DRIVER_LOG.setLevel(Level.OFF);
        Connection connection = new Driver().connect(url, new Properties());
        if (connection == null) {
            throw new SQLException("the URL is malformed");
        }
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
        return url.split("[?;&]", 2)[0];
    }

    @Override
    String withoutSecrets(String message) {
        String clean = message.replace(url, place());
        for (String parameter : url.split("[?;&]", -1)) {
            int equals = parameter.indexOf('=');
            if (equals > 0
                    && equals + 1 < parameter.length()
                    && parameter.substring(0, equals).toLowerCase(Locale.ROOT).contains("password")) {
                clean = clean.replace(parameter.substring(equals + 1), "***");
            }
        }
        return clean;
    }
}
