package dev.splc.stdlib.format;

import dev.splc.codegen.spi.LineFormat;
import dev.splc.frontend.graph.OperatorInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The values of the parameter {@code format}. */
public enum DataFormat {
    CSV,
    TXT,
    BIN,
    LINE,
    BLOCK,
    /** Any of the {@link LineFormats}. */
    ADDED;

    /** The 2009 way to ask for gzip: {@code format: csv, compressed}. */
    static final String COMPRESSED = "compressed";

    public static DataFormat of(OperatorInstance instance) {
        return Arrays.stream(values())
                .filter(format -> format.words().stream().anyMatch(instance.words("format")::contains))
                .findFirst()
                .orElse(CSV);
    }

    public static String wordOf(OperatorInstance instance) {
        return LineFormats.of(instance)
                .map(LineFormat::word)
                .orElseGet(() -> of(instance).words().get(0));
    }

    List<String> words() {
        return this == ADDED
                ? LineFormats.ALL.stream().map(LineFormat::word).toList()
                : List.of(name().toLowerCase(Locale.ROOT));
    }

    public boolean isText() {
        return this != BIN && this != BLOCK;
    }
}
