package dev.splc.vail.data.sql;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What differs between the databases. */
interface Dialect {
    /** Whether there is anything to read without creating something. */
    boolean exists();

    Connection connect() throws SQLException, IOException;

    /** Begins a transaction that excludes all other writers. */
    List<String> begin();

    /** The definition of a key column whose values rise and are never used again. */
    String serialKey();

    /** What follows the definition of a table whose rows are reached by their primary key. */
    String clustered();

    /** A test that the key in a column is that of a string in which the bound pattern is found; null if it has none. */
    @Nullable
    String regex(String column, Pattern pattern);

    /** For messages. It holds no secret. */
    String place();

    default String withoutSecrets(String message) {
        return message;
    }
}
