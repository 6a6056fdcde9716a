package dev.splc.jdbc.connect;

import dev.splc.runtime.CarriesLibrary;
import java.sql.Driver;
import java.util.Properties;
import org.sqlite.JDBC;

/** SQLite. */
@CarriesLibrary(JDBC.class)
public final class SqliteDriver implements BundledDriver {
    public static final String PREFIX = "jdbc:sqlite:";

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Driver load(Properties properties) {
        // Where the driver finds SLF4J without a provider, that would complain on standard error.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        // Otherwise every INSERT is followed by a query for its key.
        properties.putIfAbsent("jdbc.get_generated_keys", "false");
        return new JDBC();
    }
}
