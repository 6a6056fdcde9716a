package dev.splc.vail.data;

import dev.splc.vail.value.VailError;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The codes of the errors of data statements. */
public final class DataErrors {
    public static final String DUPLICATE_KEY = "io.vantiq.resource.duplicate.key";
    public static final String VERSION_CONFLICT = "io.vantiq.update.authorization.or.version.conflict";
    public static final String NOT_FOUND = "io.vantiq.resource.not.found";
    public static final String TOO_MANY = "io.vantiq.query.multiple.results";
    public static final String INVALID_QUERY = "io.vantiq.query.invalid";
    public static final String UNKNOWN_TYPE = "io.vantiq.type.not.found";
    public static final String UNKNOWN_PROPERTY = "io.vantiq.type.property.undefined";
    public static final String NOT_STORED = "io.vantiq.type.not.stored";
    public static final String NO_NATURAL_KEY = "io.vantiq.upsert.natural.key";
    public static final String INCOMPATIBLE = "io.vantiq.type.change.incompatible";
    public static final String STORAGE = "io.vantiq.storage.failed";

    private DataErrors() {}

    /** Throws if a statement has an option other than those allowed, which are in lower case. */
    static void checkOptions(Map<String, @Nullable Object> options, String... allowed) {
        for (String option : options.keySet()) {
            if (option.equalsIgnoreCase("transaction")) {
                throw new VailError(INVALID_QUERY, "WITH transaction needs a storage manager, and there are none");
            } else if (!List.of(allowed).contains(option.toLowerCase(Locale.ROOT))) {
                throw new VailError(INVALID_QUERY, "this statement has no option " + option);
            }
        }
    }
}
