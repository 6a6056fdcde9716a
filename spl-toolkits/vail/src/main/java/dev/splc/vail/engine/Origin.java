package dev.splc.vail.engine;

import org.jspecify.annotations.Nullable;

/**
 * Where a rule or procedure is declared.
 *
 * @param packageName empty for the global scope
 */
public record Origin(
        String name,
        String file,
        int line,
        String packageName,
        @Nullable String service) {
    /** Stands for code that is no part of the application, such as a request over HTTP. */
    static final Origin OUTSIDE = new Origin("", "", 0, "", null);

    public Origin inPackage(String other) {
        return new Origin(name, file, line, other, service);
    }

    public Origin inService(String other) {
        return new Origin(name, file, line, packageName, other);
    }
}
