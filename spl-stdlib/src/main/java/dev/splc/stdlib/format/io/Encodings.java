package dev.splc.stdlib.format.io;

import dev.splc.runtime.SplException;
import dev.splc.runtime.value.RString;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The values of the parameter {@code encoding}. */
public final class Encodings {
    private Encodings() {}

    /** Null for {@code "binary"}, which stands for bytes that are neither converted nor checked. */
    public static @Nullable Charset named(RString name) {
        String text = name.toString();
        try {
            return text.equalsIgnoreCase("binary") ? null : Charset.forName(text);
        } catch (IllegalArgumentException e) {
            throw new SplException(
                    "the encoding \"" + text + "\" is unknown; examples are \"UTF-16\" and \"windows-1252\"", e);
        }
    }
}
