package dev.splc.runtime.number;

import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.ValueType;

/** The rule that readers of all wide floating-point types share with those of float32 and float64. */
final class NumberTokens {
    private NumberTokens() {}

    /** Refuses the token just read if it is a number too large for its type, as opposed to {@code inf} or {@code nan}. */
    static void refuseOverflow(TextReader in, String token, boolean finite, ValueType<?> type) {
        if (!finite && !NumberText.isInfinity(token) && !NumberText.isNaN(token)) {
            in.moveTo(in.position() - token.length());
            throw in.expected("a number within the range of " + type.name());
        }
    }
}
