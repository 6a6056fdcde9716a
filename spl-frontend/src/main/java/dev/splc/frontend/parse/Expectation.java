package dev.splc.frontend.parse;

import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;

/** What the parser could have accepted where it failed, in the words of the manual. */
final class Expectation {
    private static final IntervalSet NAMES = IntervalSet.of(SplLexer.BYTE_STRING, SplLexer.ID);

    /** Separators and brackets, in the order in which a message lists them. */
    private static final List<Integer> PUNCTUATION =
            List.of(SplLexer.SEMICOLON, SplLexer.RIGHT_PAREN, SplLexer.RIGHT_BRACKET, SplLexer.COLON);

    private final IntervalSet tokens = new IntervalSet();
    private final int rule;

    Expectation(RecognitionException failure) {
        rule = failure.getCtx().getRuleIndex();
        if (failure instanceof NoViableAltException lookahead && lookahead.getDeadEndConfigs() != null) {
            // The failure lies some tokens into a choice, so the choice's own first tokens would mislead.
            for (ATNConfig config : lookahead.getDeadEndConfigs()) {
                for (Transition transition : config.state.getTransitions()) {
                    tokens.addAll(transition.label());
                }
            }
        } else {
            tokens.addAll(failure.getExpectedTokens());
        }
    }

    boolean allows(int tokenType) {
        return tokens.contains(tokenType);
    }

    /** Whether the failure came between the entries of a list that this rule encloses. */
    boolean isBetweenEntriesOf(int enclosingRule) {
        return rule == enclosingRule && (allows(SplLexer.RIGHT_BRACE) || allows(Token.EOF));
    }

    String describe() {
        if (isBetweenEntriesOf(SplParser.RULE_file)) {
            return "a composite, a function or a type definition";
        }
        if (isBetweenEntriesOf(SplParser.RULE_compositeBody)) {
            return "a clause of the composite (`param`, `type`, `var`, `graph`, `config`), an entry of one, or `}`";
        }
        if (isBetweenEntriesOf(SplParser.RULE_invocationBody)) {
            return "a clause of the invocation (`logic`, `window`, `param`, `output`, `config`), an entry of one, or `}`";
        }
        if (isBetweenEntriesOf(SplParser.RULE_block) || allows(SplLexer.WHILE)) {
            return "a statement";
        }
        if (allows(SplLexer.NUMBER)) {
            return "an expression";
        }
        if (allows(SplLexer.STREAM) && allows(SplLexer.LEFT_PAREN)) {
            return "an operator invocation, such as `stream<T> Name = Operator() {}`";
        }
        if (allows(SplLexer.LIST)) {
            return allows(SplLexer.COMPOSITE) ? "`composite` or the result type of a function" : "a type";
        }
        if (allows(SplLexer.BINARY)) {
            // After a whole expression, whatever ends it is likelier to be missing than one more operator.
            return PUNCTUATION.stream()
                    .filter(this::allows)
                    .findFirst()
                    .map(Expectation::word)
                    .orElse("an operator");
        }
        return alternatives();
    }

    private String alternatives() {
        List<String> words = new ArrayList<>();
        IntervalSet rest = tokens;
        if (allows(SplLexer.ID)) {
            words.add("a name");
            rest = tokens.subtract(NAMES);
        }
        if (allows(SplLexer.DOUBLE_COLON) && tokens.size() > 2) {
            rest = rest.subtract(new IntervalSet(SplLexer.DOUBLE_COLON, SplLexer.DOT, SplLexer.LEFT_BRACKET));
        }
        if (tokens.size() == 1 && closesCommaList()) {
            words.add("`,`");
        }
        rest.toList().forEach(type -> words.add(word(type)));
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    private boolean closesCommaList() {
        return switch (rule) {
            case SplParser.RULE_arguments -> allows(SplLexer.RIGHT_PAREN);
            case SplParser.RULE_atom -> allows(SplLexer.RIGHT_BRACKET);
            case SplParser.RULE_braces -> allows(SplLexer.RIGHT_BRACE);
            case SplParser.RULE_streamType -> allows(SplLexer.GREATER);
            default -> false;
        };
    }

    private static String word(int tokenType) {
        if (tokenType == Token.EOF) {
            return "nothing more";
        }
        String literal = SplLexer.VOCABULARY.getLiteralName(tokenType);
        if (literal == null) {
            return tokenType == SplLexer.STRING ? "a string" : "an operator";
        }
        return "`" + literal.substring(1, literal.length() - 1) + "`";
    }
}
