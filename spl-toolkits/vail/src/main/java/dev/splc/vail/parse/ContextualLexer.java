package dev.splc.vail.parse;

import dev.splc.vail.grammar.VailLexer;
import dev.splc.vail.grammar.VailParser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.Interval;

/** Decides from its neighbours whether a word is a keyword, and whether a bracket starts a statement. */
final class ContextualLexer extends VailLexer {
    private static final Map<List<String>, Integer> PHRASES = Map.ofEntries(
            Map.entry(List.of("event", "occurs", "on"), VailParser.EVENT_OCCURS_ON),
            Map.entry(List.of("constrain", "to"), VailParser.CONSTRAIN_TO),
            Map.entry(List.of("expect", "every"), VailParser.EXPECT_EVERY),
            Map.entry(List.of("expect", "within"), VailParser.EXPECT_WITHIN),
            Map.entry(List.of("group", "by"), VailParser.GROUP_BY),
            Map.entry(List.of("order", "by"), VailParser.ORDER_BY),
            Map.entry(List.of("processed", "by"), VailParser.PROCESSED_BY),
            Map.entry(List.of("context", "to"), VailParser.CONTEXT_TO),
            Map.entry(List.of("on", "error"), VailParser.ON_ERROR),
            Map.entry(List.of("on", "remote", "error"), VailParser.ON_ERROR),
            Map.entry(List.of("exactly", "one"), VailParser.EXACTLY_ONE),
            Map.entry(List.of("at", "least", "one"), VailParser.AT_LEAST_ONE));
    private static final Set<String> MODIFIERS = Set.of("private", "global", "stateless", "multi", "partition");
    private static final Set<String> FOLLOW_A_VARIABLE = Set.of(".", "=", "+=", "-=", "*=", "/=", "%=", "++", "--");
    private static final Set<Integer> PRECEDE_A_NAME = Set.of(VAR, AS, RULE, PROCEDURE);
    private static final Pattern VERSION_PART = Pattern.compile("[\\w.-]+");

    private final List<Token> raw = new ArrayList<>();
    private final Deque<Integer> openBrackets = new ArrayDeque<>();
    private final Mistakes mistakes;
    private int next;
    private int previousType = Token.INVALID_TYPE;
    private boolean namingRule;
    private boolean processedByIsOpen;

    ContextualLexer(CharStream input, Mistakes mistakes) {
        super(input);
        this.mistakes = mistakes;
    }

    @Override
    public Token nextToken() {
        Token first = peek(0);
        CommonToken token = new CommonToken(first);
        int length = classify(token);
        Token last = peek(length - 1);
        token.setStopIndex(last.getStopIndex());
        next += length;
        remember(token.getType());
        return token;
    }

    /** Sets the token's type, and returns how many raw tokens it takes in. */
    private int classify(CommonToken token) {
        int type = token.getType();
        if (namingRule && previousType == COLON && VERSION_PART.matcher(word(0)).matches()) {
            token.setType(VailParser.VERSION);
            return versionLength();
        }
        if (type == PAREN || type == BRACKET) {
            boolean amongStatements = openBrackets.isEmpty() || openBrackets.peek() == BRACE;
            if (amongStatements && startsLine(0)) {
                token.setType(type == PAREN ? VailParser.LINE_PAREN : VailParser.LINE_BRACKET);
            }
        } else if (type == IDENTITY) {
            token.setType(mistakes.identity(token));
        } else if ((type == INCREMENT || type == DECREMENT) && startsPrefixStep()) {
            token.setType(mistakes.prefixStep(token));
        } else if (type == NAME && startsWhileLoop()) {
            token.setType(mistakes.whileLoop(token));
        } else if (type == BAD_NUMBER) {
            mistakes.badNumber(token);
            token.setType(NAME);
        } else if (isWord(type)) {
            return classifyWord(token);
        }
        return 1;
    }

    /** Left alone, the sign would step the end of the line before. */
    private boolean startsPrefixStep() {
        return (startsLine(0) || previousType == BRACE) && isWord(peek(1).getType()) && !startsLine(1);
    }

    private boolean startsWhileLoop() {
        if (!word(0).equals("while") || !word(1).equals("(") || previousType == DOT || previousType == PROCEDURE) {
            return false;
        }
        int ahead = 2;
        for (int depth = 1; depth > 0 && peek(ahead).getType() != Token.EOF; ahead++) {
            depth += peek(ahead).getType() == PAREN ? 1 : peek(ahead).getType() == CLOSE_PAREN ? -1 : 0;
        }
        return peek(ahead).getType() == BRACE;
    }

    private int classifyWord(CommonToken token) {
        if (previousType == DOT) {
            token.setType(NAME);
            return 1;
        }
        if (token.getType() <= RESERVED) {
            if (PRECEDE_A_NAME.contains(previousType) && !startsLine(0)) {
                mistakes.reservedWord(token);
                token.setType(NAME);
            }
            return 1;
        }
        for (Map.Entry<List<String>, Integer> phrase : PHRASES.entrySet()) {
            if (startsPhrase(phrase.getKey(), phrase.getValue())) {
                token.setType(phrase.getValue());
                return phrase.getKey().size();
            }
        }
        if (startsModifiers()) {
            token.setType(VailParser.MODIFIER);
            return word(0).equals("multi") && word(1).equals("partition") ? 2 : 1;
        }
        token.setType(softType(token.getType()));
        return 1;
    }

    private int softType(int type) {
        String word = word(0);
        boolean assigned = peek(1).getType() == ASSIGN;
        if ((word.equals("limit") || word.equals("skip")) && (previousType == WITH || !startsLine(0))) {
            return VailParser.OPTION_NAME;
        }
        if (word.startsWith("ars_") && assigned) {
            return VailParser.OPTION_NAME;
        }
        if ((previousType == INTEGER || previousType == REAL) && !startsLine(0) && !assigned && Literals.isUnit(word)) {
            return VailParser.UNIT;
        }
        if ((word.equals("package") || word.equals("import")) && isWord(peek(1).getType()) && !startsLine(1)) {
            boolean leads = next == 0 || startsLine(0) || previousType == NAME || word(-1).equals(";");
            if (leads) {
                return word.equals("package") ? VailParser.PACKAGE : VailParser.IMPORT;
            }
        }
        boolean typeNamedSource = type == SOURCE && previousType == FROM && startsLine(1);
        return typeNamedSource || FOLLOW_A_VARIABLE.contains(word(1)) ? NAME : type;
    }

    private boolean startsPhrase(List<String> words, int type) {
        for (int i = 0; i < words.size(); i++) {
            if (!words.get(i).equals(word(i))) {
                return false;
            }
        }
        String after = word(words.size());
        return !FOLLOW_A_VARIABLE.contains(after)
                && (type != VailParser.CONTEXT_TO || processedByIsOpen)
                && (type != VailParser.ON_ERROR || after.equals("("));
    }

    private boolean startsModifiers() {
        int length = 0;
        while (length <= MODIFIERS.size() && MODIFIERS.contains(word(length))) {
            length++;
        }
        // A procedure's last statement may end in a variable of such a name.
        boolean apart = next == 0 || startsLine(0) || !startsLine(length);
        return length > 0 && apart && peek(length).getType() == PROCEDURE;
    }

    private int versionLength() {
        int length = 1;
        while (peek(length).getType() != Token.EOF
                && peek(length).getStartIndex() == peek(length - 1).getStopIndex() + 1
                && VERSION_PART.matcher(word(length)).matches()) {
            length++;
        }
        return length;
    }

    private void remember(int type) {
        switch (type) {
            case PAREN, BRACKET, BRACE, VailParser.LINE_PAREN, VailParser.LINE_BRACKET -> openBrackets.push(type);
            case CLOSE_PAREN, CLOSE_BRACKET, CLOSE_BRACE -> openBrackets.poll();
            case PUBLISH, VailParser.PROCESSED_BY -> processedByIsOpen = type != PUBLISH;
            default -> {}
        }
        boolean continuesName = type == DOT || type == COLON || previousType == RULE || previousType == DOT;
        namingRule = type == RULE || (namingRule && continuesName && (isWord(type) || type == DOT || type == COLON));
        previousType = type;
    }

    private static boolean isWord(int type) {
        return (type >= ALTER && type <= NAME) || type == VailParser.OPTION_NAME;
    }

    private boolean startsLine(int ahead) {
        return next + ahead > 0 && gapBefore(peek(ahead), peek(ahead - 1)).contains("\n");
    }

    private String gapBefore(Token token, Token earlier) {
        int start = earlier.getStopIndex() + 1;
        return start < token.getStartIndex() ? _input.getText(Interval.of(start, token.getStartIndex() - 1)) : "";
    }

    private String word(int ahead) {
        Token token = peek(ahead);
        return token.getType() == STRING ? "\"" : token.getText().toLowerCase(Locale.ROOT);
    }

    private Token peek(int ahead) {
        while (raw.size() <= next + ahead) {
            Token token = super.nextToken();
            // Glued to a word, as in a#b, the sign is a mistake and starts no comment.
            if (token.getType() != HASH_COMMENT
                    || (!raw.isEmpty()
                            && gapBefore(token, raw.get(raw.size() - 1)).isEmpty())) {
                raw.add(token);
            }
        }
        return raw.get(next + ahead);
    }
}
