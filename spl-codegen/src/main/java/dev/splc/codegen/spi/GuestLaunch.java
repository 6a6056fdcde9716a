package dev.splc.codegen.spi;

import dev.splc.runtime.PublicApi;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the user asked a standalone language to compile.
 *
 * @param paths relative to the application's folder: its files in the order given, or "." for all of it
 * @param flags the values of the compile flags that were given
 */
@PublicApi
public record GuestLaunch(List<String> paths, Map<String, String> flags) {
    /** The paths as the value of an SPL parameter. */
    public String pathLiterals() {
        return paths.stream().map(GuestLaunch::quote).collect(Collectors.joining(", "));
    }

    public Optional<String> flag(String name) {
        return Optional.ofNullable(flags.get(name));
    }

    /** An SPL string literal. */
    public static String quote(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            if (each < ' ') {
                literal.append(String.format("\\u%04x", (int) each));
            } else {
                literal.append(each == '"' || each == '\\' ? "\\" : "").append(each);
            }
        }
        return literal.append('"').toString();
    }
}
