package dev.splc.frontend.parse;

import dev.splc.frontend.source.SourceFile;
import dev.splc.grammar.SplLexer;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.Token;

/** The tokens of text that need not parse, with its brackets paired as far as they can be. */
public final class Lexemes {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private final List<Token> tokens;
    private final int[] partners;
    private final int[] parents;

    public Lexemes(String text) {
        List<Token> all = new ParsedSource(new SourceFile("", text), false).tokens();
        tokens = all.subList(0, all.size() - 1);
        partners = new int[tokens.size()];
        parents = new int[tokens.size() + 1];
        Arrays.fill(partners, -1);
        int open = -1;
        for (int i = 0; i < tokens.size(); i++) {
            int kind = text(i).length() == 1 ? CLOSERS.indexOf(text(i)) : -1;
            // A brace also ends the parentheses that were left open inside it.
            while (is(i, "}") && open >= 0 && !is(open, "{")) {
                open = parents[open];
            }
            if (kind >= 0 && open >= 0 && OPENERS.indexOf(text(open)) == kind) {
                partners[i] = open;
                partners[open] = i;
                open = parents[open];
            }
            parents[i] = open;
            if (is(i, "(", "[", "{")) {
                open = i;
            }
        }
        parents[tokens.size()] = open;
    }

    public int size() {
        return tokens.size();
    }

    /** Empty outside the text. */
    public String text(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).getText() : "";
    }

    public boolean is(int index, String... texts) {
        return Arrays.asList(texts).contains(text(index));
    }

    public boolean isName(int index) {
        return index >= 0 && index < tokens.size() && tokens.get(index).getType() == SplLexer.ID;
    }

    /** Whether the word opens a clause of a composite or of an invocation. */
    public boolean isClauseWord(int index) {
        return is(index, "graph", "type", "var", "logic", "window", "param", "output", "config");
    }

    public int start(int index) {
        return tokens.get(index).getStartIndex();
    }

    public int end(int index) {
        return tokens.get(index).getStopIndex() + 1;
    }

    /** The last token that starts at or before an offset, or -1. */
    public int at(int offset) {
        int index = tokens.size() - 1;
        while (index >= 0 && start(index) > offset) {
            index--;
        }
        return index;
    }

    /** The other bracket of a pair, or -1. */
    public int partner(int index) {
        return partners[index];
    }

    /** The innermost bracket that is open at a token, or at the end for {@link #size}; -1 if there is none. */
    public int parent(int index) {
        return parents[index];
    }

    /** What closes the bracket at an index. */
    public char closer(int index) {
        return CLOSERS.charAt(OPENERS.indexOf(text(index)));
    }
}
