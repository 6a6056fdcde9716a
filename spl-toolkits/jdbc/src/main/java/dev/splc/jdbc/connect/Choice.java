package dev.splc.jdbc.connect;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.util.List;

/** The parameters whose rstring is one of a few words, in any case. */
public enum Choice {
    RECONNECTION_POLICY("reconnectionPolicy", "", List.of("BoundedRetry", "NoRetry", "InfiniteRetry")),
    ISOLATION_LEVEL(
            "isolationLevel",
            "TRANSACTION_",
            List.of("READ_UNCOMMITTED", "READ_COMMITTED", "REPEATABLE_READ", "SERIALIZABLE")),
    FAILURE_ACTION("sqlFailureAction", "", List.of("log", "rollback", "terminate"));

    private final String parameter;
    private final String optionalPrefix;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> words;

    Choice(String parameter, String optionalPrefix, List<String> words) {
        this.parameter = parameter;
        this.optionalPrefix = optionalPrefix;
        this.words = words;
    }

    public String parameter() {
        return parameter;
    }

    /** The word as it is listed here. */
    public String of(RString value) {
        String given = value.toString().strip();
        for (String word : words) {
            if (given.equalsIgnoreCase(word) || given.equalsIgnoreCase(optionalPrefix + word)) {
                return word;
            }
        }
        throw new SplException(parameter + " is \"" + given + "\", but must be one of " + String.join(", ", words));
    }
}
