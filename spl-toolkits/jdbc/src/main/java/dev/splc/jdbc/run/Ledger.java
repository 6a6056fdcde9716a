package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Link;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import org.jspecify.annotations.Nullable;

/**
 * A table in the user's database with the number of each writer's last committed statement. It changes in the same
 * transaction as the user's rows, so it tells for certain whether a commit took place.
 */
final class Ledger {
    private static final String TABLE = "splc_commits_v1";
    private static final int LONGEST_NAME = 200;

    private final Link link;
    private final String operator;
    private long committed;

    Ledger(Link link, String operator) {
        this.link = link;
        this.operator = operator.substring(Math.max(0, operator.length() - LONGEST_NAME));
    }

    /** Outside a transaction: the writer's number, once any commit of a lost connection has ended. */
    long settle(String writer) throws SQLException {
        link.connection().setAutoCommit(true);
        createIfMissing();
        // The update waits for the lock that such a commit has on the row.
        if (update("UPDATE " + TABLE + " SET last_number = last_number WHERE writer_id = ?", writer) == 0) {
            update(
                    "INSERT INTO " + TABLE + " (writer_id, operator_name, last_number) VALUES (?, ?, 0)",
                    writer,
                    operator);
        }
        try (PreparedStatement query = prepare("SELECT last_number FROM " + TABLE + " WHERE writer_id = ?", writer);
                ResultSet row = query.executeQuery()) {
            committed = row.next() ? row.getLong(1) : 0;
        }
        return committed;
    }

    /** Commits the open transaction, unless someone else has committed for the writer meanwhile. */
    void commit(String writer, long number) throws SQLException {
        if (update(
                        "UPDATE " + TABLE + " SET last_number = ? WHERE writer_id = ? AND last_number = ?",
                        number,
                        writer,
                        committed)
                != 1) {
            throw new SQLTransactionRollbackException("another connection changed this operator's row in " + TABLE);
        }
        link.connection().commit();
        committed = number;
    }

    private void createIfMissing() throws SQLException {
        String probe = "UPDATE " + TABLE + " SET last_number = 0 WHERE 1 = 0";
        if (failureOf(probe) != null) {
            SQLException refusal = failureOf(
                    "CREATE TABLE " + TABLE
                            + " (writer_id VARCHAR(36) NOT NULL PRIMARY KEY, operator_name VARCHAR(200) NOT NULL, last_number DECIMAL(19) NOT NULL)");
            // Another operator may have been quicker.
            if (refusal != null && failureOf(probe) != null) {
                throw new SQLException("checkpoints need the table " + TABLE + ", which cannot be used or created: "
                        + refusal.getMessage() + "; commitPolicy: OnTransactionAndCheckpoint does without it");
            }
        }
    }

    private @Nullable SQLException failureOf(String sql) throws SQLException {
        try {
            update(sql);
            return null;
        } catch (SQLException e) {
            if (link.isOutage(e)) {
                throw e;
            }
            return e;
        }
    }

    private int update(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            return statement.executeUpdate();
        }
    }

    private PreparedStatement prepare(String sql, Object... values) throws SQLException {
        PreparedStatement statement = link.connection().prepareStatement(sql);
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }
}
