package dev.splc.vail.data.sql;

import dev.splc.vail.data.DataErrors;
import dev.splc.vail.value.VailError;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The connection, made when it is first needed and made again after it is lost. */
final class Database implements AutoCloseable {
    private static final int KEPT_STATEMENTS = 200;

    final Dialect dialect;

    private final Map<String, PreparedStatement> statements = new LinkedHashMap<>(16, 0.75f, true);
    private @Nullable Connection connection;
    private boolean inTransaction;

    /** Makes a value of a row. */
    interface RowReader<R> {
        R read(ResultSet row) throws SQLException;
    }

    Database(Dialect dialect) {
        this.dialect = dialect;
    }

    /** Whether nothing has been stored yet, and reading would only create a file. */
    boolean isAbsent() {
        return connection == null && !dialect.exists();
    }

    private Connection connection() throws SQLException, IOException {
        Connection open = connection;
        if (open == null) {
            open = dialect.connect();
            connection = open;
            try {
                atomically(() -> Layout.prepare(this));
            } catch (VailError e) {
                disconnect();
                throw e;
            }
        }
        return open;
    }

    <T extends @Nullable Object> T atomically(Supplier<T> work) {
        if (inTransaction) {
            return work.get();
        }
        boolean isCommitted = false;
        try {
            dialect.begin().forEach(this::execute);
            inTransaction = true;
            T result = work.get();
            update(Sql.of("COMMIT"));
            isCommitted = true;
            return result;
        } finally {
            inTransaction = false;
            if (!isCommitted) {
                rollBack();
            }
        }
    }

    private void rollBack() {
        if (connection == null) {
            return;
        }
        try (Statement statement = connection.createStatement()) {
            statement.execute("ROLLBACK");
        } catch (SQLException e) {
            // The failure that led here is the one to report. A new connection has no transaction.
            disconnect();
        }
    }

    void execute(String text) {
        try {
            prepare(text).execute();
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    long update(Sql sql) {
        try {
            return bind(prepare(sql.text()), sql.values()).executeUpdate();
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    /** Runs a statement once for each list of values. */
    void updateEach(String text, List<List<@Nullable Object>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        try {
            PreparedStatement statement = prepare(text);
            for (List<@Nullable Object> row : rows) {
                bind(statement, row).addBatch();
            }
            statement.executeBatch();
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
    }

    <R> List<R> query(Sql sql, RowReader<R> reader) {
        List<R> rows = new ArrayList<>();
        if (isAbsent()) {
            return rows;
        }
        try (ResultSet result = bind(prepare(sql.text()), sql.values()).executeQuery()) {
            while (result.next()) {
                rows.add(reader.read(result));
            }
        } catch (SQLException | IOException e) {
            throw failure(e);
        }
        return rows;
    }

    List<Long> numbers(Sql sql) {
        return query(sql, row -> row.getLong(1));
    }

    /** The result of a count. */
    long count(Sql sql) {
        List<Long> numbers = numbers(sql);
        return numbers.isEmpty() ? 0 : numbers.get(0);
    }

    private PreparedStatement prepare(String text) throws SQLException, IOException {
        Connection open = connection();
        PreparedStatement statement = statements.get(text);
        if (statement == null) {
            if (statements.size() == KEPT_STATEMENTS) {
                Iterator<PreparedStatement> oldest = statements.values().iterator();
                oldest.next().close();
                oldest.remove();
            }
            statement = open.prepareStatement(text);
            statements.put(text, statement);
        }
        return statement;
    }

    private static PreparedStatement bind(PreparedStatement statement, List<@Nullable Object> values)
            throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (value == null) {
                statement.setBytes(i + 1, null);
            } else {
                statement.setObject(i + 1, value);
            }
        }
        return statement;
    }

    /** Drops the connection, which undoes its transaction. The cause is left behind, as it may hold a password. */
    private VailError failure(Exception cause) {
        disconnect();
        return failure("failed: " + dialect.withoutSecrets(String.valueOf(cause.getMessage())));
    }

    VailError failure(String predicate) {
        return new VailError(DataErrors.STORAGE, "the database " + dialect.place() + " " + predicate);
    }

    private void disconnect() {
        try {
            closeConnection();
        } catch (SQLException alreadyBroken) {
            // The failure that led here is the one to report.
        }
    }

    private void closeConnection() throws SQLException {
        Connection open = connection;
        connection = null;
        statements.clear();
        if (open != null) {
            open.close();
        }
    }

    @Override
    public void close() {
        try {
            closeConnection();
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
