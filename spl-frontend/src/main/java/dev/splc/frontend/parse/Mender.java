package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Makes half-written text parse, by blanking what is wrong with it. What remains keeps its offsets. */
public final class Mender {
    private static final int MOST_REPAIRS = 40;

    private Mender() {}

    public static boolean parses(String text) {
        return firstError(text).isEmpty();
    }

    /** At worst the empty text. */
    public static String mend(String broken) {
        String text = broken;
        for (int i = 0; i < MOST_REPAIRS; i++) {
            Optional<Diagnostic> error = firstError(text);
            if (error.isEmpty()) {
                return text;
            }
            text = repair(text, error.get());
        }
        return "";
    }

    private static Optional<Diagnostic> firstError(String text) {
        List<Diagnostic> errors = new ArrayList<>();
        return Parser.parseFile(new SourceFile("", text), errors::add).isPresent()
                ? Optional.empty()
                : errors.stream().findFirst();
    }

    private static String repair(String text, Diagnostic error) {
        Lexemes tokens = new Lexemes(text);
        int offset = Objects.requireNonNull(error.span()).start();
        StringBuilder result = new StringBuilder(text);
        int last = tokens.size() - 1;
        if (last >= 0 && tokens.text(last).matches("(?s)/\\*.*|\"[^\"]*|'[^']*")) {
            return text.substring(0, tokens.start(last));
        }
        for (int open = tokens.parent(tokens.size()); open >= 0; open = tokens.parent(open)) {
            result.append(tokens.is(open, "{") ? "\n}" : "");
        }
        if (result.length() > text.length()) {
            return result.toString();
        }
        if (error.code() == SyntaxCode.MISSING_SEMICOLON
                && offset < text.length()
                && Character.isWhitespace(text.charAt(offset))) {
            return result.replace(offset, offset + 1, ";").toString();
        }
        int culprit = tokens.at(offset);
        return culprit < 0 ? "" : withoutUnit(result, tokens, culprit);
    }

    /** Blanks the statement, clause entry or invocation around a token. */
    private static String withoutUnit(StringBuilder text, Lexemes tokens, int culprit) {
        if (tokens.is(culprit, "}") && tokens.partner(culprit) < 0) {
            return blank(text, tokens.start(culprit), tokens.end(culprit));
        }
        int anchor = tokens.is(culprit, "}") ? culprit - 1 : culprit;
        for (int open = tokens.parent(anchor); open >= 0; open = tokens.parent(open)) {
            if (!tokens.is(open, "{") && tokens.partner(open) >= 0) {
                anchor = open;
            }
        }
        if (tokens.is(anchor, ")", "]", "}") && tokens.partner(anchor) >= 0) {
            anchor = tokens.partner(anchor);
        }
        int first = anchor;
        while (first > 0 && !tokens.is(first - 1, ";", "{", "}")) {
            first = tokens.is(first - 1, ")", "]") && tokens.partner(first - 1) >= 0
                    ? tokens.partner(first - 1)
                    : first - 1;
        }
        int last = Math.max(anchor, tokens.partner(anchor));
        while (last + 1 < tokens.size() && !tokens.is(last, ";", "}") && !tokens.is(last + 1, "}")) {
            last = Math.max(last + 1, tokens.partner(last + 1));
        }
        boolean clauseGoesOn = tokens.isClauseWord(first)
                && first < last
                && tokens.parent(first) >= 0
                && !tokens.is(last + 1, "}")
                && !tokens.isClauseWord(last + 1);
        return blank(text, tokens.start(clauseGoesOn ? first + 1 : first), tokens.end(last));
    }

    private static String blank(StringBuilder text, int start, int end) {
        return text.replace(start, end, " ".repeat(end - start)).toString();
    }
}
