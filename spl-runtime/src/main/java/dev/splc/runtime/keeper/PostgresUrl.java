package dev.splc.runtime.keeper;

import dev.splc.runtime.CarriesLibrary;
import dev.splc.runtime.PublicApi;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.postgresql.Driver;

/** The JDBC URL of a PostgreSQL database. It keeps its password out of messages. */
@PublicApi
@CarriesLibrary(Driver.class)
public final class PostgresUrl {
    /** The driver logs a URL that it cannot parse. The field keeps the logger, and so its level, from the collector. */
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final String url;

    public PostgresUrl(String url) {
        this.url = url;
    }

    public Connection connect() throws SQLException {
        DRIVER_LOG.setLevel(Level.OFF);
        Connection connection = new Driver().connect(url, new Properties());
        if (connection == null) {
            throw new SQLException("the URL is malformed");
        }
        return connection;
    }

    /** The URL without its parameters. */
    public String place() {
        return url.split("[?;&]", 2)[0];
    }

    public String withoutSecrets(String message) {
        String clean = message.replace(url, place());
        for (String parameter : url.split("[?;&]", -1)) {
            int equals = parameter.indexOf('=');
            if (equals > 0
                    && equals + 1 < parameter.length()
                    && parameter.substring(0, equals).toLowerCase(Locale.ROOT).contains("password")) {
                clean = clean.replace(parameter.substring(equals + 1), "***");
            }
        }
        return clean;
    }
}
