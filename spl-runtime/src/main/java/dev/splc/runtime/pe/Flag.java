package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import org.jspecify.annotations.Nullable;

/**
 * A command-line flag that only the programs of one guest language take.
 *
 * @param name with its two dashes
 * @param label what the help calls its value
 */
@PublicApi
public record Flag(String name, Kind kind, String label, String doc) {
    /** What every guest program that runs alone takes. */
    public static final Flag EVENTS =
            new Flag("--events", Kind.TEXT, "FILE", "JSON Lines to read; - for standard input.");

    /** The values that a flag takes. */
    public enum Kind {
        /** None; the flag reads as "true". */
        SWITCH,
        TEXT,
        PORT,
        /** A positive {@code int}. */
        COUNT,
        /** A positive decimal number. */
        SECONDS
    }

    /** What is wrong with a value; null if nothing is. */
    public @Nullable String objectionTo(String value) {
        long whole = value.matches("[0-9]{1,10}") ? Long.parseLong(value) : -1;
        String needed =
                switch (kind) {
                    case SWITCH, TEXT -> null;
                    case PORT -> whole >= 0 && whole <= 65_535 ? null : "a port from 0 to 65535";
                    case COUNT -> whole > 0 && whole <= Integer.MAX_VALUE ? null : "a positive whole number";
                    case SECONDS ->
                        value.matches("[0-9]*\\.?[0-9]+") && Double.parseDouble(value) > 0
                                ? null
                                : "a positive number of seconds";
                };
        return needed == null ? null : name + " needs " + needed + ", not \"" + value + "\"";
    }
}
