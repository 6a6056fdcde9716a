package dev.splc.vail.data.sql;

import java.util.List;

/** The tables. Their version also covers {@link SortKeys} and {@link IndexEntry}. */
final class Layout {
    static final long VERSION = 1;

    private Layout() {}

    /** Creates the tables in an empty database, and refuses one of another version. */
    static long prepare(Database database) {
        Dialect dialect = database.dialect;
        database.execute("CREATE TABLE IF NOT EXISTS vail_format (version BIGINT NOT NULL)");
        List<Long> versions = database.numbers(Sql.of("SELECT version FROM vail_format"));
        if (versions.isEmpty()) {
            List.of(
                            "CREATE TABLE vail_type (name TEXT PRIMARY KEY, definition TEXT NOT NULL,"
                                    + " declaration TEXT NOT NULL)",
                            "CREATE TABLE vail_instance (id " + dialect.serialKey()
                                    + ", type TEXT NOT NULL, content BYTEA NOT NULL)",
                            "CREATE INDEX vail_instance_by_type ON vail_instance (type, id)",
                            "CREATE TABLE vail_value (instance BIGINT NOT NULL, path BYTEA NOT NULL,"
                                    + " position BIGINT NOT NULL, head BYTEA NOT NULL, whole BYTEA,"
                                    + " PRIMARY KEY (instance, path, position))" + dialect.clustered(),
                            "CREATE INDEX vail_value_by_key ON vail_value (path, head, instance)")
                    .forEach(database::execute);
            database.update(Sql.of("INSERT INTO vail_format VALUES (?)", VERSION));
        } else if (versions.get(0) != VERSION) {
            throw database.failure(
                    "has layout version " + versions.get(0) + ", but this application reads version " + VERSION);
        }
        return VERSION;
    }
}
