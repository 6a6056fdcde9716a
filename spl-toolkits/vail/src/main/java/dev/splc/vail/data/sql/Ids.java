package dev.splc.vail.data.sql;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code _id} of an instance, which is its row's number in 24 hexadecimal digits. */
final class Ids {
    private static final String PADDING = "00000000";
    private static final Pattern FORM = Pattern.compile(PADDING + "[0-7][0-9a-f]{15}");

    private Ids() {}

    static String of(long row) {
        return PADDING + HexFormat.of().toHexDigits(row);
    }

    /** The row's number; -1, which no row has, for anything that is not an id. */
    static long rowOf(@Nullable Object id) {
        return id instanceof String text && FORM.matcher(text).matches() ? Long.parseLong(text, 16) : -1;
    }
}
