package dev.splc.vail.data.sql;

import dev.splc.runtime.CarriesLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.sqlite.Function;
import org.sqlite.JDBC;
import org.sqlite.SQLiteConfig;

/** A database file. A commit is in the operating system's hands when it returns, and so survives the process. */
@CarriesLibrary(JDBC.class)
final class SqliteDialect implements Dialect {
    private static final int BUSY_MILLIS = 30_000;
    private static final int CACHE_KIBIBYTES = 16_384;

    private final Path file;

    SqliteDialect(Path file) {
        this.file = file;
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public Connection connect() throws SQLException {
        // Where the driver finds SLF4J without a provider, that would complain on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setCacheSize(-CACHE_KIBIBYTES);
        config.setGetGeneratedKeys(false);
        Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        Function.create(connection, "vail_regex", new Regex(), 2, Function.FLAG_DETERMINISTIC);
        return connection;
    }

    private static final class Regex extends Function {
        private Pattern pattern = Pattern.compile("");

        @Override
        protected void xFunc() throws SQLException {
            String text = SortKeys.stringOf(value_blob(0));
            if (!pattern.pattern().equals(value_text(1))) {
                pattern = Pattern.compile(value_text(1));
            }
            result(text != null && pattern.matcher(text).find() ? 1 : 0);
        }
    }

    @Override
    public List<String> begin() {
        return List.of("BEGIN IMMEDIATE");
    }

    @Override
    public String serialKey() {
        return "INTEGER PRIMARY KEY AUTOINCREMENT";
    }

    @Override
    public String clustered() {
        return " WITHOUT ROWID";
    }

    @Override
    public String regex(String column, Pattern pattern) {
        return "vail_regex(" + column + ", ?)";
    }

    @Override
    public String place() {
        return file.toString();
    }
}
