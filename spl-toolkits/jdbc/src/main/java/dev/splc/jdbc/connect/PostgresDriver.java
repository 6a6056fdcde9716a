package dev.splc.jdbc.connect;

import dev.splc.runtime.CarriesLibrary;
import java.sql.Driver;
import java.util.Properties;

/** PostgreSQL. */
@CarriesLibrary(org.postgresql.Driver.class)
public final class PostgresDriver implements BundledDriver {
    public static final String PREFIX = "jdbc:postgresql:";

    @Override
    public String prefix() {
        return PREFIX;
    }

    @Override
    public Driver load(Properties properties) {
        properties.putIfAbsent("tcpKeepAlive", "true");
        // A server that accepts the connection and then says nothing would be waited for without end.
        properties.putIfAbsent("loginTimeout", "30");
        return new org.postgresql.Driver();
    }
}
