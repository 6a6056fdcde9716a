package dev.splc.frontend.parse;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Words the syntax errors of any guest language. */
final class GuestMistakes {
    private static final int MOST_EXPECTED = 8;
    private static final int LONGEST_QUOTE = 40;
    private static final String END = "the end of the text";

    private GuestMistakes() {}

    /** No token starts at the offset. */
    static Diagnostic atCharacter(SourceFile file, int offset) {
        int character = offset < file.text().length() ? file.text().codePointAt(offset) : ' ';
        Span span = new Span(file, offset, Math.min(file.text().length(), offset + Character.charCount(character)));
        if (character == '"' || character == '\'') {
            return Diagnostic.of(
                    SyntaxCode.UNCLOSED_STRING, span, "this string has no closing quote, or has a wrong escape");
        }
        if (file.text().startsWith("/*", offset)) {
            return unclosedComment(file, offset);
        }
        boolean isTypographic = "\u2018\u2019\u201C\u201D".indexOf(character) >= 0;
        String shown =
                character > ' ' && character < 0x7F ? "`" + (char) character + "`" : String.format("U+%04X", character);
        return Diagnostic.of(SyntaxCode.STRAY_CHARACTER, span, "the character " + shown + " cannot stand here")
                .withHint(isTypographic ? "use straight quotes" : null);
    }

    static Diagnostic atToken(
            Parser parser, RecognitionException failure, GuestParser source, Map<String, String> words) {
        Token found = failure.getOffendingToken();
        Span span = source.span(found);
        String text = span.file().text();
        int slash = span.start() - (span.text().startsWith("*") ? 1 : 0);
        if (text.startsWith("/*", slash) && text.indexOf("*/", slash + 2) < 0) {
            return unclosedComment(span.file(), slash);
        }
        boolean atEnd = found.getType() == Token.EOF;
        Token previous = lastBefore(parser, found);
        if (atEnd && previous != null) {
            int end = source.span(previous).end();
            span = new Span(span.file(), end, end);
        }
        String shown = atEnd ? END : quoted(found.getText());
        List<String> expected = describe(parser, expectedTokens(failure), words);
        // Where the text could have ended, much else could usually have followed too.
        if (expected.isEmpty() || expected.equals(List.of(END)) || expected.size() > MOST_EXPECTED) {
            return Diagnostic.of(SyntaxCode.UNEXPECTED, span, "did not expect " + shown + " here");
        }
        String last = expected.remove(expected.size() - 1);
        String choices = expected.isEmpty() ? last : String.join(", ", expected) + " or " + last;
        return Diagnostic.of(SyntaxCode.UNEXPECTED, span, "expected " + choices + ", found " + shown);
    }

    private static @Nullable Token lastBefore(Parser parser, Token token) {
        for (int index = token.getTokenIndex() - 1; index >= 0; index--) {
            Token earlier = parser.getTokenStream().get(index);
            if (earlier.getChannel() == Token.DEFAULT_CHANNEL) {
                return earlier;
            }
        }
        return null;
    }

    private static Diagnostic unclosedComment(SourceFile file, int offset) {
        return Diagnostic.of(
                SyntaxCode.UNCLOSED_COMMENT, new Span(file, offset, offset + 2), "this comment has no closing `*/`");
    }

    private static String quoted(String text) {
        String line = text.lines().findFirst().orElse("");
        if (line.isBlank()) {
            return "the end of the line";
        }
        return "`" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "`";
    }

    /** After looking ahead, ANTLR's own set is that of the token where it began to look. */
    private static IntervalSet expectedTokens(RecognitionException failure) {
        IntervalSet expected = new IntervalSet();
        if (failure instanceof NoViableAltException dead && dead.getDeadEndConfigs() != null) {
            for (ATNConfig config : dead.getDeadEndConfigs()) {
                Stream.of(config.state.getTransitions()).forEach(transition -> expected.addAll(transition.label()));
            }
        }
        return expected.isNil() ? expected.addAll(failure.getExpectedTokens()) : expected;
    }

    /** The rules that have words and could start here, the widest first, and then the tokens that they leave. */
    private static List<String> describe(Parser parser, IntervalSet expected, Map<String, String> words) {
        ATN atn = parser.getATN();
        String[] rules = parser.getRuleNames();
        IntFunction<IntervalSet> first =
                rule -> atn.nextTokens(atn.ruleToStartState[rule]).subtract(IntervalSet.of(Token.EPSILON));
        List<Integer> worded = IntStream.range(0, rules.length)
                .filter(rule -> words.containsKey(rules[rule]))
                .boxed()
                .sorted(Comparator.comparingInt(rule -> -first.apply(rule).size()))
                .toList();
        Set<String> phrases = new LinkedHashSet<>();
        IntervalSet rest = expected;
        for (int rule : worded) {
            IntervalSet starts = first.apply(rule);
            if (starts.subtract(expected).isNil() && !starts.and(rest).isNil()) {
                phrases.add(Objects.requireNonNull(words.get(rules[rule])));
                rest = rest.subtract(starts);
            }
        }
        rest.toList().forEach(type -> phrases.add(tokenName(parser.getVocabulary(), type, words)));
        return new ArrayList<>(phrases);
    }

    private static String tokenName(Vocabulary vocabulary, int type, Map<String, String> words) {
        String symbol = Objects.requireNonNullElse(vocabulary.getSymbolicName(type), "");
        String literal = vocabulary.getLiteralName(type);
        String plain = literal == null
                ? "`" + symbol.toLowerCase(Locale.ROOT) + "`"
                : "`" + literal.substring(1, literal.length() - 1).replace("\\\\", "\\") + "`";
        return words.getOrDefault(symbol, type == Token.EOF ? END : plain);
    }
}
