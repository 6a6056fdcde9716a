package dev.splc.jdbc.run;

import dev.splc.jdbc.connect.Link;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sends the statements of tuples to the database, and turns rows into output tuples. */
final class Statements<I, O> {
    private final Link link;
    private final Mapping<I, O> mapping;
    private final OperatorContext context;

    private @Nullable Prepared prepared;
    private boolean hasWarnedOfNames;

    private record Prepared(Connection connection, PreparedStatement statement, Parameters parameters) {}

    Statements(Link link, Mapping<I, O> mapping, OperatorContext context) {
        this.link = link;
        this.mapping = mapping;
        this.context = context;
    }

    /** Runs one statement. All rows are read before any is submitted, so that no lock is held and a retry repeats none. */
    List<O> run(I tuple, StatementKind kind) throws SQLException {
        if (mapping.parameterCount() > 0) {
            PreparedStatement statement = bound(tuple);
            return statement.execute() ? rows(statement, tuple) : List.of();
        }
        try (Statement statement = link.connection().createStatement()) {
            if (kind == StatementKind.CHANGE || kind == StatementKind.DEFINITION) {
                // SQLite runs every statement of a text only by this call.
                statement.executeUpdate(mapping.statement(tuple));
                return List.of();
            }
            return statement.execute(mapping.statement(tuple)) ? rows(statement, tuple) : List.of();
        }
    }

    void runBatch(List<Journal.Entry<I>> entries) throws SQLException {
        if (mapping.parameterCount() > 0) {
            for (Journal.Entry<I> entry : entries) {
                bound(entry.tuple()).addBatch();
            }
            Objects.requireNonNull(prepared).statement().executeBatch();
        } else if (link.isSqlite()) {
            for (Journal.Entry<I> entry : entries) {
                run(entry.tuple(), entry.kind());
            }
        } else {
            try (Statement statement = link.connection().createStatement()) {
                for (Journal.Entry<I> entry : entries) {
                    statement.addBatch(mapping.statement(entry.tuple()));
                }
                statement.executeBatch();
            }
        }
    }

    /** After a failure, a statement may hold half a batch, or have been closed by its driver. */
    void forget() throws SQLException {
        Prepared old = prepared;
        prepared = null;
        if (old != null) {
            old.statement().close();
        }
    }

    private PreparedStatement bound(I tuple) throws SQLException {
        Connection connection = link.connection();
        if (prepared == null || !prepared.connection().equals(connection)) {
            PreparedStatement statement = connection.prepareStatement(mapping.statement(tuple));
            // SQLite would take the missing values for NULL.
            if (link.isSqlite() && statement.getParameterMetaData().getParameterCount() != mapping.parameterCount()) {
                throw new SplException(
                        "the statement has " + statement.getParameterMetaData().getParameterCount()
                                + " parameter markers, but statementParamAttrs names " + mapping.parameterCount());
            }
            prepared = new Prepared(connection, statement, new Parameters(statement, link.isSqlite()));
        }
        Prepared ready = prepared;
        mapping.bind(ready.parameters().restart(), tuple);
        return ready.statement();
    }

    private List<O> rows(Statement statement, I tuple) throws SQLException {
        List<O> outputs = new ArrayList<>();
        try (ResultSet rows = statement.getResultSet()) {
            Map<Integer, Column> columns = columnsByAttribute(rows);
            while (rows.next()) {
                O output = mapping.newOutput(tuple, true);
                for (Map.Entry<Integer, Column> column : columns.entrySet()) {
                    mapping.read(column.getValue(), output, column.getKey());
                }
                outputs.add(output);
            }
        }
        return outputs;
    }

    /** Databases fold the case of names, so a label may match in any case if no attribute has it exactly. */
    private Map<Integer, Column> columnsByAttribute(ResultSet rows) throws SQLException {
        List<String> names = mapping.outputNames();
        ResultSetMetaData shape = rows.getMetaData();
        Map<Integer, Column> columns = new LinkedHashMap<>();
        List<String> labels = new ArrayList<>();
        for (int index = 1; index <= shape.getColumnCount(); index++) {
            String label = shape.getColumnLabel(index);
            labels.add(label);
            int attribute = names.indexOf(label);
            for (int i = 0; attribute < 0 && i < names.size(); i++) {
                attribute = names.get(i).equalsIgnoreCase(label) && !columns.containsKey(i) ? i : -1;
            }
            if (attribute >= 0) {
                columns.put(attribute, new Column(rows, index, label, link.isSqlite()));
            }
        }
        if (columns.isEmpty() && !names.isEmpty() && !hasWarnedOfNames) {
            hasWarnedOfNames = true;
            context.warn("no output attribute has the name of a column: " + String.join(", ", labels)
                    + "; name columns with AS");
        }
        return columns;
    }
}
