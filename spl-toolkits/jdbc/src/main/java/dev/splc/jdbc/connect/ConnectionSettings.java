package dev.splc.jdbc.connect;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.SettingsFiles;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;

/** Where and how to connect. Generated code calls the method of each parameter that is given. */
public final class ConnectionSettings {
    private static final int OWN_ISOLATION = -1;

    final Properties properties = new Properties();
    String url = "";
    String libraries = "";
    String className = "";
    int isolation = OWN_ISOLATION;
    double retrySeconds = 10;
    boolean checksConnection;

    private final Path applicationDirectory;
    private String policy = "BoundedRetry";
    private int bound = 5;

    public ConnectionSettings(Path applicationDirectory) {
        this.applicationDirectory = applicationDirectory;
    }

    public void jdbcUrl(RString value) {
        url = value.toString().strip();
    }

    public void jdbcUser(RString value) {
        set("user", value.toString());
    }

    public void jdbcPassword(RString value) {
        set("password", value.toString());
    }

    public void jdbcDriverLib(RString value) {
        libraries = value.toString();
    }

    public void jdbcClassName(RString value) {
        className = value.toString().strip();
    }

    public void jdbcProperties(RString name) {
        if (name.isEmpty()) {
            return;
        }
        Path file = applicationDirectory.resolve(name.toString());
        if (!Files.exists(file)) {
            throw new SplException("jdbcProperties: cannot read " + file + ": no such file");
        }
        SettingsFiles.read(file).forEach(this::set);
    }

    /** Members other than the three are a service's own, and mean nothing to a driver. */
    public void credentials(RString json) {
        if (json.isEmpty()) {
            return;
        }
        try (JsonParser parser = new JsonFactory().createParser(json.toBytes())) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new SplException("credentials must be a JSON object with jdbcurl, username and password");
            }
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                if (parser.nextToken() == JsonToken.VALUE_STRING
                        && Set.of("url", "user", "password").contains(usualName(name))) {
                    set(name, parser.getText());
                }
                parser.skipChildren();
            }
        } catch (IOException quotesTheText) {
            throw new SplException("credentials is not well-formed JSON");
        }
    }

    public void isolationLevel(RString value) {
        isolation = switch (Choice.ISOLATION_LEVEL.of(value)) {
            case "READ_UNCOMMITTED" -> Connection.TRANSACTION_READ_UNCOMMITTED;
            case "READ_COMMITTED" -> Connection.TRANSACTION_READ_COMMITTED;
            case "REPEATABLE_READ" -> Connection.TRANSACTION_REPEATABLE_READ;
            default -> Connection.TRANSACTION_SERIALIZABLE;
        };
    }

    public void reconnectionPolicy(RString value) {
        policy = Choice.RECONNECTION_POLICY.of(value);
    }

    public void reconnectionBound(int attempts) {
        if (attempts < 0) {
            throw new SplException("reconnectionBound must be at least 0, not " + attempts);
        }
        bound = attempts;
    }

    public void reconnectionInterval(double seconds) {
        if (!(seconds >= 0)) {
            throw new SplException("reconnectionInterval must be at least 0, not " + seconds);
        }
        retrySeconds = seconds;
    }

    public void checkConnection(boolean checks) {
        checksConnection = checks;
    }

    boolean hasIsolation() {
        return isolation != OWN_ISOLATION;
    }

    boolean reconnects() {
        return !policy.equals("NoRetry");
    }

    boolean retriesForEver() {
        return policy.equals("InfiniteRetry");
    }

    boolean mayTryAgainAfter(int attempts) {
        return retriesForEver() || (reconnects() && attempts < bound);
    }

    Secrets secrets() {
        return new Secrets(url, properties);
    }

    private void set(String name, String value) {
        if (usualName(name).equals("url")) {
            url = value.strip();
        } else if (!value.isEmpty()) {
            properties.setProperty(usualName(name), value);
        }
    }

    private static String usualName(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "jdbcurl" -> "url";
            case "user", "username", "jdbcuser" -> "user";
            case "password", "jdbcpassword" -> "password";
            default -> name;
        };
    }
}
