package dev.splc.vail.data.sql;

import dev.splc.runtime.SplException;
import dev.splc.vail.data.Storage;
import dev.splc.vail.data.Table;
import dev.splc.vail.engine.Engine;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The database of an application. Code that refers to this class carries the drivers. */
public final class SqlStorage implements Storage {
    private static final String DEFAULT_FILE = "vail.db";
    private static final String SQLITE = "jdbc:sqlite:";

    private final Database database;

    private SqlStorage(Dialect dialect) {
        this.database = new Database(dialect);
    }

    /** The database that the engine's host names. */
    public static SqlStorage of(Engine engine) {
        String name = Objects.requireNonNullElse(engine.host().database(), DEFAULT_FILE);
        if (name.startsWith("jdbc:postgresql:")) {
            return new SqlStorage(new PostgresDialect(name));
        }
        String file = name.startsWith(SQLITE) ? name.substring(SQLITE.length()) : name;
        if (file.isEmpty() || file.startsWith("jdbc:") || file.contains("://") || file.indexOf('\0') >= 0) {
            throw new SplException("the database must be a file name, or a URL that starts with jdbc:postgresql:");
        }
        return new SqlStorage(new SqliteDialect(engine.host().dataDirectory().resolve(file)));
    }

    @Override
    public Table table(String type) {
        return new SqlTable(database, type);
    }

    @Override
    public Map<String, StoredType> types() {
        Map<String, StoredType> types = new TreeMap<>();
        database.query(
                        Sql.of("SELECT name, definition, declaration FROM vail_type"),
                        row -> Map.entry(row.getString(1), new StoredType(row.getString(2), row.getString(3))))
                .forEach(entry -> types.put(entry.getKey(), entry.getValue()));
        return types;
    }

    @Override
    public void putType(String name, StoredType type) {
        database.update(Sql.of(
                "INSERT INTO vail_type VALUES (?, ?, ?) ON CONFLICT (name) DO UPDATE SET"
                        + " definition = excluded.definition, declaration = excluded.declaration",
                name,
                type.definition(),
                type.declaration()));
    }

    @Override
    public void removeType(String name) {
        database.update(Sql.of("DELETE FROM vail_type WHERE name = ?", name));
    }

    @Override
    public <T extends @Nullable Object> T atomically(Supplier<T> work) {
        return database.atomically(work);
    }

    @Override
    public void close() {
        database.close();
    }
}
