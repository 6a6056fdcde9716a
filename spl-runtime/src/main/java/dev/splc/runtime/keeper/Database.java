package dev.splc.runtime.keeper;

import dev.splc.runtime.SplException;
import java.io.IOException;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A connection to the keeper's database. Its transactions exclude those of all other jobs. */
abstract class Database implements AutoCloseable {
    /** Tells this job from all others, past and future. */
    final long job = new SecureRandom().nextLong() & Long.MAX_VALUE;

    private final Map<String, PreparedStatement> statements = new HashMap<>();
    private @Nullable Connection connection;

    /** Makes a value of a row. */
    interface RowReader<R> {
        R read(ResultSet row) throws SQLException;
    }

    /** Connects, and makes the job count as alive until it closes or dies. */
    abstract Connection connect() throws SQLException, IOException;

    /** Begins a transaction; false if another job kept the database for a second. */
    abstract boolean tryBegin() throws SQLException;

    /** Whether a job still runs. Call it inside a transaction. */
    abstract boolean isAlive(long other) throws SQLException, IOException;

    /** For messages. It holds no secret. */
    abstract String place();

    String withoutSecrets(String message) {
        return message;
    }

    final void open() throws SQLException, IOException {
        connection = connect();
    }

    final void update(String sql, Object... values) throws SQLException {
        bind(sql, values).executeUpdate();
    }

    final <R> List<R> query(String sql, RowReader<R> reader, Object... values) throws SQLException {
        List<R> rows = new ArrayList<>();
        try (ResultSet result = bind(sql, values).executeQuery()) {
            while (result.next()) {
                rows.add(reader.read(result));
            }
        }
        return rows;
    }

    final List<Long> numbers(String sql, Object... values) throws SQLException {
        return query(sql, row -> row.getLong(1), values);
    }

    private PreparedStatement bind(String sql, Object... values) throws SQLException {

        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = Objects.requireNonNull(connection).prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    /** Runs a statement without values, and without keeping it prepared. */
    final void execute(String sql) throws SQLException {
        try (Statement statement = Objects.requireNonNull(connection).createStatement()) {
            statement.execute(sql);
        }
    }

    /** The driver's exception is left behind, since {@code --verbose} would print it as it is. */
    final SplException failure(Exception cause) {
        String reason = cause instanceof SQLException ? String.valueOf(cause.getMessage()) : cause.toString();
        return new SplException("the state keeper " + place() + " failed: " + withoutSecrets(reason));
    }

    @Override
    public void close() throws SQLException, IOException {
        if (connection != null) {
            connection.close();
        }
    }
}
