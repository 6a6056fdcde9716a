package dev.splc.stdlib.function.string;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The dialects that differ little from {@code java.util.regex}, and the rewriting of those differences. */
enum PerlSyntax {
    /** Boost's Perl syntax, in which a dot matches a newline and the anchors match at every line. */
    BYTES(Pattern.DOTALL | Pattern.MULTILINE | Pattern.UNIX_LINES),
    UNICODE(Pattern.DOTALL | Pattern.MULTILINE | Pattern.UNICODE_CHARACTER_CLASS),
    ICU(Pattern.UNICODE_CHARACTER_CLASS);

    /** A quotation, an escape, a named class, a repeat count, the start of a class, or any other character. */
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\Q.*?(?:\\\\E|\\z)|\\\\[pPxN]\\{[^}]*}|\\\\.|\\[:(\\^?)([a-z]+):]|\\{\\d+,?\\d*}|\\[\\^?]?|.",
            Pattern.DOTALL);

    private final int flags;

    PerlSyntax(int flags) {
        this.flags = flags;
    }

    Pattern compile(String source) {
        StringBuilder out = new StringBuilder();
        Matcher tokens = TOKEN.matcher(source);
        int classDepth = 0;
        int at = 0;
        while (tokens.find(at)) {
            String token = tokens.group();
            at = tokens.end();
            if (tokens.group(2) != null) {
                out.append(namedClass(tokens.group(2), !tokens.group(1).isEmpty()));
            } else if (token.startsWith("[") && classDepth > 0 && this != ICU) {
                out.append("\\["); // Only ICU nests classes.
                at = tokens.start() + 1;
            } else if (token.startsWith("[") || (token.equals("]") && classDepth > 0)) {
                classDepth += token.equals("]") ? -1 : 1;
                out.append(token);
            } else {
                out.append(this == ICU ? token : boostToken(token, classDepth > 0));
            }
        }
        return Pattern.compile(out.toString(), flags);
    }

    /** The pattern as its author wrote it, for a message. */
    Object readable(String source) {
        return this == BYTES ? RegexText.bytes(source) : source;
    }

    private static String boostToken(String token, boolean inClass) {
        if (inClass) {
            return token.equals("&") ? "\\&" : token;
        }
        return switch (token) {
            case "^" -> "(?:^|\\A)"; // Java's multi-line anchor fails on the empty text.
            case "{" -> "\\{";
            case "\\<" -> "\\b(?=\\w)";
            case "\\>" -> "\\b(?<=\\w)";
            case "\\`" -> "\\A";
            case "\\'" -> "\\z";
            default -> token;
        };
    }

    private static String namedClass(String name, boolean negated) {
        String property =
                switch (name) {
                    case "xdigit" -> "XDigit";
                    case "ascii" -> "ASCII";
                    default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
                };
        if (name.equals("word")) {
            return negated ? "\\W" : "\\w";
        }
        return (negated ? "\\P{" : "\\p{") + property + "}";
    }
}
