package dev.splc.jdbc.connect;

import java.sql.Driver;
import java.util.Properties;

/** A driver that comes with splc. An application's jar has only those that its generated code names. */
public interface BundledDriver {
    /** How its URLs start. */
    String prefix();

    /** The driver, after adding what it needs to the properties that the user gave. */
    Driver load(Properties properties);
}
