package dev.splc.uel.runtime.function;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import dev.splc.runtime.value.RString;
import dev.splc.uel.runtime.Conversion;
import dev.splc.uel.runtime.EvaluationError;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The {@code string.} functions on regular expressions, apart so that only their users carry RE2/J. */
public final class PatternFunctions {
    private static final int MOST_CACHED = 256;
    private static final Map<RString, Pattern> CACHE = new ConcurrentHashMap<>();

    private PatternFunctions() {}

    @Builtin("Bool string.matches(String, String)")
    public static boolean matches(RString text, RString pattern) {
        return compiled(pattern).matches(text.toString());
    }

    private static Pattern compiled(RString pattern) {
        if (CACHE.size() > MOST_CACHED) {
            CACHE.clear();
        }
        try {
            return CACHE.computeIfAbsent(pattern, text -> Pattern.compile(text.toString()));
        } catch (PatternSyntaxException e) {
            throw new EvaluationError(Conversion.quoted(pattern) + " is no regular expression: " + e.getDescription());
        }
    }
}
