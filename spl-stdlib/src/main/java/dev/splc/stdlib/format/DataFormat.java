package dev.splc.stdlib.format;

import dev.splc.frontend.graph.OperatorInstance;
import java.util.Arrays;
import java.util.Locale;

/** The values of the parameter {@code format}. */
public enum DataFormat {
    CSV,
    TXT,
    BIN,
    LINE,
    BLOCK;

    /** The 2009 way to ask for gzip: {@code format: csv, compressed}. */
    static final String COMPRESSED = "compressed";

    public static DataFormat of(OperatorInstance instance) {
        return Arrays.stream(values())
                .filter(format -> instance.words("format").contains(format.word()))
                .findFirst()
                .orElse(CSV);
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isText() {
        return this != BIN && this != BLOCK;
    }
}
