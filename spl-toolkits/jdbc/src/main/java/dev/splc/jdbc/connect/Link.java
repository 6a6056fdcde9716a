package dev.splc.jdbc.connect;

import dev.splc.runtime.FatalException;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.OperatorContext;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.sql.SQLRecoverableException;
import java.sql.SQLTransientException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A connection that is made again when it fails, as often as the settings allow. */
public final class Link {
    private static final int CHECK_SECONDS = 5;
    private static final long PAUSE_SLICE_MILLIS = 50;

    /** A lost connection, a deadlock, a lack of resources, a server that stops or is read-only, and a lock that is held. */
    private static final List<String> OUTAGE_STATES =
            List.of("08", "40001", "40P01", "53", "57P", "58", "25006", "55P03");

    /** SQLite has no SQLSTATE: busy, locked, read-only, an I/O error, corrupt, full, cannot open, and no database. */
    private static final Set<Integer> SQLITE_OUTAGES = Set.of(5, 6, 8, 10, 11, 13, 14, 26);

    private static final String ACCESS_REFUSED = "28";

    private final OperatorContext context;
    private final ConnectionSettings settings;
    private final Secrets secrets;
    private final Driver driver;

    private @Nullable Connection connection;
    private Runnable onLoss = () -> {};
    private boolean isAtRest = true;
    private long lastUse;

    /** Something to do with the connection, which can be done again from its start. */
    public interface Work {
        void run() throws SQLException;
    }

    public Link(OperatorContext context, ConnectionSettings settings, List<BundledDriver> bundled) {
        if (settings.url.isEmpty()) {
            throw new FatalException("there is no URL: give jdbcUrl, or jdbcurl in credentials or jdbcProperties");
        }
        this.context = context;
        this.settings = settings;
        secrets = settings.secrets();
        driver = Drivers.find(settings, bundled, context);
    }

    /** Runs whenever the connection goes, and its open transaction with it. */
    public void onLoss(Runnable listener) {
        onLoss = listener;
    }

    /** Says whether the caller is outside the flow of tuples, where it must not let the run's clock move. */
    public void setAtRest(boolean atRest) {
        isAtRest = atRest;
    }

    public Secrets secrets() {
        return secrets;
    }

    public boolean isSqlite() {
        return settings.url.startsWith(SqliteDriver.PREFIX);
    }

    /** Only for {@link Work}. */
    public Connection connection() throws SQLException {
        if (connection == null) {
            connection = connect();
        }
        return connection;
    }

    /** Does the work, on a new connection after each outage. The driver's exception is never a cause: it may hold the URL. */
    public void persist(Work work) {
        dropIfStale();
        boolean wasShutDown = context.isShutdown();
        boolean isFirstLoss = connection != null && settings.reconnects();
        for (int attempts = 0; ; ) {
            try {
                connection();
                work.run();
                return;
            } catch (SQLException e) {
                boolean mayPass =
                        isOutage(e) && !String.valueOf(e.getSQLState()).startsWith(ACCESS_REFUSED);
                String problem = (connection == null ? "cannot connect to the database " : "cannot use the database ")
                        + secrets.address();
                String reason = secrets.hide(String.valueOf(e.getMessage()));
                disconnect();
                if (mayPass && isFirstLoss) {
                    isFirstLoss = false;
                    context.warn(problem + ": " + reason + "; connecting again");
                } else if (!mayPass || !settings.mayTryAgainAfter(++attempts)) {
                    throw new FatalException(
                            problem + (attempts > 1 ? " after " + attempts + " attempts: " : ": ") + reason);
                } else {
                    context.warn(problem + ": " + reason + "; trying again in " + settings.retrySeconds + " seconds");
                    if (!pause(!wasShutDown || settings.retriesForEver())) {
                        throw new FatalException(problem + " before shutdown: " + reason);
                    }
                }
            }
        }
    }

    /** Whether the database is at fault, and not the statement. */
    public boolean isOutage(SQLException e) {
        String state = String.valueOf(e.getSQLState());
        return e instanceof SQLTransientException
                || e instanceof SQLRecoverableException
                || OUTAGE_STATES.stream().anyMatch(state::startsWith)
                || (isSqlite() && SQLITE_OUTAGES.contains(e.getErrorCode()))
                || !isValid();
    }

    /** Abandons the open transaction. The next work connects again. */
    public void disconnect() {
        Connection old = connection;
        connection = null;
        onLoss.run();
        if (old != null) {
            try (old) {
                // Some drivers commit when they close.
                if (!old.getAutoCommit()) {
                    old.rollback();
                }
            } catch (SQLException alreadyBroken) {
                // The server rolls back what a lost connection leaves.
            }
        }
    }

    private Connection connect() throws SQLException {
        Connection made;
        try {
            made = driver.connect(settings.url, (Properties) settings.properties.clone());
        } catch (RuntimeException e) {
            throw new FatalException(
                    "cannot connect to the database " + secrets.address() + ": " + secrets.hide(e.toString()));
        }
        if (made == null) {
            throw new FatalException(
                    "the driver " + driver.getClass().getName() + " does not take the URL " + secrets.address());
        }
        connection = made;
        if (settings.hasIsolation()) {
            made.setTransactionIsolation(settings.isolation);
        }
        return made;
    }

    private boolean isValid() {
        try {
            return connection != null && connection.isValid(CHECK_SECONDS);
        } catch (SQLException e) {
            return false;
        }
    }

    private void dropIfStale() {
        if (settings.checksConnection) {
            long now = context.clock().nanoTime();
            if (now - lastUse >= Clock.nanos(CHECK_SECONDS) && !isValid()) {
                disconnect();
            }
            lastUse = now;
        }
    }

    /** False if shutdown cut it short. The last commit of a run comes after shutdown, and gets its bounded attempts. */
    private boolean pause(boolean endsAtShutdown) {
        if (!isAtRest && endsAtShutdown) {
            return context.sleep(settings.retrySeconds);
        }
        // A simulated clock cannot move here, so a bounded wait is over at once.
        boolean skips = context.clock().isSimulated() && !settings.retriesForEver();
        try {
            for (double left = skips ? 0 : settings.retrySeconds * 1000;
                    left > 0 && !(endsAtShutdown && context.isShutdown());
                    left -= PAUSE_SLICE_MILLIS) {
                Thread.sleep(PAUSE_SLICE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
        return !(endsAtShutdown && context.isShutdown());
    }
}
