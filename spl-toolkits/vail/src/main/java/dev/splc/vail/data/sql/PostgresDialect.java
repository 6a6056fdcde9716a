package dev.splc.vail.data.sql;

import dev.splc.runtime.keeper.PostgresUrl;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A PostgreSQL database, whose writers take turns by an advisory lock. */
final class PostgresDialect implements Dialect {
    private static final long WRITER_LOCK = -0x7661696cL;

    /**
     * The expressions that Java and PostgreSQL are sure to read alike: literals, simple classes, groups and greedy
     * repeats. The dot and the dollar sign are not among them, as the two differ about the ends of lines.
     */
    private static final Pattern PORTABLE = Pattern.compile(
            "\\^?(?:(?:[\\w @:/,#=-]|\\\\[.+*?()|^$\\[\\]]|\\[\\^?[\\w -]++]|\\))[*+?]?|\\((?!\\?)|\\|)*+");

    private final PostgresUrl url;

    PostgresDialect(String url) {
        this.url = new PostgresUrl(url);
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public Connection connect() throws SQLException {
        return url.connect();
    }

    @Override
    public List<String> begin() {
        return List.of(
                "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '30s'; SELECT pg_advisory_xact_lock("
                        + WRITER_LOCK + ")");
    }

    @Override
    public String serialKey() {
        return "BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY";
    }

    @Override
    public String clustered() {
        return "";
    }

    @Override
    public @Nullable String regex(String column, Pattern pattern) {
        if (!PORTABLE.matcher(pattern.pattern()).matches()) {
            return null;
        }
        return "CASE WHEN get_byte(" + column + ", 0) = " + SortKeys.STRING + " THEN convert_from(substr(" + column
                + ", 2), 'UTF8') ~ ? ELSE FALSE END";
    }

    @Override
    public String place() {
        return url.place();
    }

    @Override
    public String withoutSecrets(String message) {
        return url.withoutSecrets(message);
    }
}
