package dev.splc.stdlib.function.string;

import com.google.re2j.PatternSyntaxException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Rewrites a POSIX extended regular expression, with GNU's escapes, in RE2's syntax. */
final class PosixSyntax {
    private final String source;
    private final StringBuilder out = new StringBuilder();
    private final Deque<Integer> openGroups = new ArrayDeque<>();
    private int at;

    /** Where the latest operand starts in the output, or -1 if there is none to repeat. */
    private int operand = -1;

    private boolean repeated;

    private PosixSyntax(String source) {
        this.source = source;
    }

    static String toRe2(String source) {
        PosixSyntax syntax = new PosixSyntax(source);
        while (syntax.at < source.length()) {
            syntax.translateToken();
        }
        return syntax.out.toString();
    }

    private void translateToken() {
        char symbol = next("");
        if ("*+?{".indexOf(symbol) >= 0) {
            repeat(symbol);
            return;
        }
        operand = out.length();
        repeated = false;
        switch (symbol) {
            case '(' -> {
                openGroups.push(operand);
                out.append(symbol);
                operand = -1;
            }
            case ')' -> closeGroup();
            case '|' -> {
                out.append(symbol);
                operand = -1;
            }
            case '^', '$', '.' -> out.append(symbol);
            case '[' -> bracket();
            case '\\' -> escape(next("it ends with a backslash"));
            default -> literal(symbol);
        }
    }

    private void closeGroup() {
        if (openGroups.isEmpty()) {
            literal(')');
        } else {
            operand = openGroups.pop();
            out.append(')');
        }
    }

    /** POSIX has no lazy forms: in {@code a+?} the question mark applies to {@code a+}. */
    private void repeat(char symbol) {
        if (operand < 0) {
            throw new PatternSyntaxException("there is nothing before " + symbol + " to repeat");
        }
        if (repeated) {
            out.insert(operand, "(?:").append(')');
        }
        repeated = true;
        out.append(symbol);
        if (symbol == '{') {
            String counts = until("}");
            if (!counts.matches("\\d+|\\d*,\\d*")) {
                throw new PatternSyntaxException("{" + counts + "} is not a repeat count");
            }
            out.append(counts.startsWith(",") ? "0" : "").append(counts).append('}');
        }
    }

    private void escape(char symbol) {
        switch (symbol) {
            case 'w', 'W', 'b', 'B' -> out.append('\\').append(symbol);
            case 's' -> out.append("[[:space:]]");
            case 'S' -> out.append("[^[:space:]]");
            case '<', '>' -> out.append("\\b"); // RE2 cannot tell the two edges of a word apart.
            case '`' -> out.append("\\A");
            case '\'' -> out.append("\\z");
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
                throw new PatternSyntaxException("back references need regexMatchPerl or regexReplacePerl");
            default -> literal(symbol);
        }
    }

    /** Inside brackets a backslash is an ordinary character, and so is a closing bracket that comes first. */
    private void bracket() {
        out.append(accept("^") ? "[^" : "[");
        do {
            if (accept("[:")) {
                out.append("[:").append(until(":]")).append(":]");
            } else {
                literal(member());
                if (!source.startsWith("-]", at) && accept("-")) {
                    out.append('-');
                    literal(member());
                }
            }
        } while (!accept("]"));
        out.append(']');
    }

    private char member() {
        if (!accept("[.") && !accept("[=")) {
            return next("a closing ] is missing");
        }
        String element = until(source.charAt(at - 1) + "]");
        if (element.length() != 1) {
            throw new PatternSyntaxException("a collating element must be a single character");
        }
        return element.charAt(0);
    }

    private void literal(char symbol) {
        out.append("\\x{").append(Integer.toHexString(symbol)).append('}');
    }

    private boolean accept(String text) {
        boolean found = source.startsWith(text, at);
        at += found ? text.length() : 0;
        return found;
    }

    private String until(String closing) {
        int end = source.indexOf(closing, at);
        if (end < 0) {
            throw new PatternSyntaxException("a closing " + closing + " is missing");
        }
        String text = source.substring(at, end);
        at = end + closing.length();
        return text;
    }

    private char next(String problemAtEnd) {
        if (at == source.length()) {
            throw new PatternSyntaxException(problemAtEnd);
        }
        return source.charAt(at++);
    }
}
