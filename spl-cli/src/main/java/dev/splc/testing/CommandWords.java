package dev.splc.testing;

import java.util.ArrayList;
import java.util.List;

/** Splits a command into words as a POSIX shell does, without expanding anything. */
public final class CommandWords {
    private CommandWords() {}

    /** Throws IllegalArgumentException for a quote that is not closed. */
    public static List<String> split(String command) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean inWord = false;
        char quote = 0;
        for (int i = 0; i < command.length(); i++) {
            char next = command.charAt(i);
            if (quote == 0 && Character.isWhitespace(next)) {
                if (inWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                inWord = false;
                continue;
            }
            inWord = true;
            if (quote == 0 && (next == '\'' || next == '"')) {
                quote = next;
            } else if (next == quote) {
                quote = 0;
            } else if (next == '\\' && i + 1 < command.length() && escapes(quote, command.charAt(i + 1))) {
                word.append(command.charAt(++i));
            } else {
                word.append(next);
            }
        }
        if (quote != 0) {
            throw new IllegalArgumentException("the quote " + quote + " is not closed");
        }
        if (inWord) {
            words.add(word.toString());
        }
        return words;
    }

    private static boolean escapes(char quote, char following) {
        return quote == 0 || (quote == '"' && (following == '"' || following == '\\'));
    }
}
