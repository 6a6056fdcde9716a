package dev.splc.frontend.parse;

import static dev.splc.frontend.parse.ParsedSource.quoted;

import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.grammar.SplLexer;
import dev.splc.grammar.SplParser;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Words one failure of the parser, naming the mistake where the tokens around it show a common one. */
final class SyntaxMistakes {
    private static final Set<String> AFTER_NAME = Set.of("=", ";", ",", ")", "]", ">", ".", ":", "[", "in", "+=", "==");
    private static final Set<String> LIST_ENDS = Set.of(")", "]", "}", ">", ";");
    private static final Set<String> PORT_WORDS = Set.of("stream", "input", "output");
    private static final Set<String> HANDLER_WORDS = Set.of("state", "onTuple", "onPunct", "onProcess");

    private final ParsedSource source;
    private final ParserRuleContext node;
    private final Expectation expected;
    private final Token found;
    private final Token previous;
    private final Token next;

    SyntaxMistakes(ParsedSource source, RecognitionException failure) {
        this.source = source;
        this.node = (ParserRuleContext) failure.getCtx();
        this.expected = new Expectation(failure);
        this.found = failure.getOffendingToken();
        this.previous = source.near(found, -1);
        this.next = source.near(found, 1);
    }

    Diagnostic explain() {
        return strayCharacter()
                .or(this::stringSuffix)
                .or(() -> ForeignSyntax.recognize(source, node, found))
                .or(this::missingSemicolon)
                .or(this::reservedWord)
                .orElseGet(this::unexpected);
    }

    private Optional<Diagnostic> strayCharacter() {
        if (found.getType() != SplLexer.STRAY) {
            return Optional.empty();
        }
        int character = found.getText().codePointAt(0);
        String shown = character > ' ' && character < 0x7F
                ? quoted(found.getText())
                : String.format("U+%04X (%s)", character, Objects.toString(Character.getName(character), "unassigned"));
        String hint;
        if ("\u201C\u201D\u2018\u2019`".indexOf(character) >= 0) {
            hint = "strings are written in straight quotes: \"...\"";
        } else if (character == '#') {
            hint = "a comment starts with `//`, and there is no preprocessor";
        } else if (Character.isSpaceChar(character)) {
            hint = "replace it with an ordinary space";
        } else {
            hint = Character.isLetter(character) ? "a name holds only ASCII letters, digits and `_`" : null;
        }
        String message = "the character " + shown + " is allowed only in strings and comments";
        return Optional.of(at(found, SyntaxCode.STRAY_CHARACTER, message).withHint(hint));
    }

    private Optional<Diagnostic> stringSuffix() {
        if (previous.getType() != SplLexer.STRING
                || found.getType() != SplLexer.ID
                || !ParsedSource.touch(previous, found)) {
            return Optional.empty();
        }
        if (next.getType() == SplLexer.STRING || found.getText().length() > 2) {
            return Optional.of(at(found, SyntaxCode.BAD_STRING_SUFFIX, "text follows the closing quote of a string")
                    .withHint("a quote inside a string is written `\\\"`; strings are joined with `+`"));
        }
        String suffix = previous.getText().replaceFirst("(?s).*[\"']", "") + found.getText();
        return Optional.of(at(found, SyntaxCode.BAD_STRING_SUFFIX, quoted(suffix) + " is not a suffix of strings")
                .withHint("`r` makes an rstring, `u` a ustring and `x` an xml value"));
    }

    private Optional<Diagnostic> missingSemicolon() {
        boolean atBoundary = source.startsLine(found)
                || found.getType() == SplLexer.RIGHT_BRACE
                || found.getType() == Token.EOF
                || (found.getType() == SplLexer.ID && next.getType() == SplLexer.COLON);
        if (!expected.allows(SplLexer.SEMICOLON) || expected.allows(SplLexer.NUMBER) || !atBoundary) {
            return Optional.empty();
        }
        String message = "missing " + (listMayGoOn() ? "`,` or `;`" : "`;`") + " after " + quoted(previous.getText());
        return Optional.of(Diagnostic.of(SyntaxCode.MISSING_SEMICOLON, source.after(previous), message));
    }

    private boolean listMayGoOn() {
        if (node instanceof SplParser.AssignmentsContext) {
            return next.getType() == SplLexer.ASSIGN;
        }
        boolean definesType =
                node instanceof SplParser.TypeItemContext || node instanceof SplParser.TypeDefinitionContext;
        return definesType && endsType(found) && next.getType() == SplLexer.ID;
    }

    private Optional<Diagnostic> reservedWord() {
        boolean nameFits = expected.allows(SplLexer.ID)
                || expected.isBetweenEntriesOf(SplParser.RULE_block)
                || endsType(previous)
                || previous.getType() == SplLexer.LEFT_PAREN
                || previous.getType() == SplLexer.LEFT_BRACE
                || previous.getType() == SplLexer.LEFT_BRACKET
                || previous.getType() == SplLexer.RETURN;
        boolean onlyNameFits =
                expected.allows(SplLexer.ID) && !expected.allows(SplLexer.LIST) && !source.startsLine(found);
        if (isReserved(found) && ((nameFits && standsAsName(next)) || onlyNameFits)) {
            return Optional.of(reserved(found));
        }
        // A word that opens a construct fails one token later.
        boolean opensConstruct = isReserved(previous)
                && switch (previous.getType()) {
                    case SplLexer.LIST, SplLexer.SET, SplLexer.MAP, SplLexer.TUPLE, SplLexer.ENUM, SplLexer.TYPE ->
                        true;
                    case SplLexer.PRIMITIVE ->
                        previous.getText().equals("timestamp")
                                || previous.getText().equals("blob");
                    default -> false;
                };
        boolean declaresNothing = previous.getType() == SplLexer.PRIMITIVE
                && expected.allows(SplLexer.ID)
                && found.getType() != SplLexer.ASSIGN;
        return opensConstruct && !declaresNothing && standsAsName(found)
                ? Optional.of(reserved(previous))
                : Optional.empty();
    }

    private static boolean standsAsName(Token following) {
        return AFTER_NAME.contains(following.getText()) || following.getType() == SplLexer.BINARY;
    }

    private static boolean endsType(Token token) {
        return switch (token.getType()) {
            case SplLexer.PRIMITIVE, SplLexer.BYTE_STRING, SplLexer.ID, SplLexer.GREATER -> true;
            default -> false;
        };
    }

    private static boolean isReserved(Token token) {
        return token.getType() >= SplLexer.AS && token.getType() <= SplLexer.PRIMITIVE;
    }

    private Diagnostic reserved(Token word) {
        return at(word, SyntaxCode.RESERVED_WORD, quoted(word.getText()) + " is a reserved word and cannot be a name")
                .withHint("choose another name, such as `" + word.getText() + "_`");
    }

    private Diagnostic unexpected() {
        String what = found.getType() == Token.EOF ? "the end of the file" : quoted(found.getText());
        Diagnostic error = at(found, SyntaxCode.UNEXPECTED, "expected " + expected.describe() + ", found " + what);
        boolean closerMissing = (expected.allows(SplLexer.RIGHT_PAREN) && node.start.getType() == SplLexer.LEFT_PAREN)
                || (expected.allows(SplLexer.RIGHT_BRACKET) && node.start.getType() == SplLexer.LEFT_BRACKET);
        if (closerMissing && node.start.getLine() != found.getLine()) {
            error = error.withNote(source.span(node.start), "opened here");
        }
        String hint = punctuationHint();
        return error.withHint(hint == null ? clauseHint() : hint);
    }

    private @Nullable String punctuationHint() {
        int type = found.getType();
        if (type == SplLexer.SEMICOLON && (previous.getType() == SplLexer.RIGHT_BRACE || previous.getType() == type)) {
            return "remove this `;`";
        }
        if (previous.getType() == SplLexer.COMMA && LIST_ENDS.contains(found.getText())) {
            return "remove the `,` before it";
        }
        if (type == SplLexer.COMMA && expected.allows(SplLexer.RIGHT_PAREN) && PORT_WORDS.contains(next.getText())) {
            return "separate them with `;`";
        }
        if (node instanceof SplParser.InvocationBodyContext && expected.allows(SplLexer.LEFT_BRACE)) {
            return "an invocation ends with a body, even an empty one: `{}`";
        }
        return type == SplLexer.ASSIGN && expected.allows(SplLexer.COLON) ? "write `name : value;`" : null;
    }

    private @Nullable String clauseHint() {
        if (found.getType() == SplLexer.ASSIGN
                && node.getParent() instanceof SplParser.FunctionItemContext item
                && item.start.equals(previous)) {
            return "outside a composite, each type definition starts with the word `type`";
        }
        boolean outsideGraph = expected.isBetweenEntriesOf(SplParser.RULE_file)
                || expected.isBetweenEntriesOf(SplParser.RULE_compositeBody);
        if (outsideGraph && (found.getType() == SplLexer.STREAM || found.getType() == SplLexer.LEFT_PAREN)) {
            return "an operator invocation belongs in the `graph` clause of a composite";
        }
        if (node instanceof SplParser.HandlerContext
                || (node instanceof SplParser.NameContext && node.getParent() instanceof SplParser.HandlerContext)) {
            return "write `state : ...`, `onTuple Port : ...`, `onPunct Port : ...` or `onProcess : ...`";
        }
        if (!expected.isBetweenEntriesOf(SplParser.RULE_invocationBody)) {
            return null;
        }
        if (HANDLER_WORDS.contains(found.getText())) {
            return "this belongs in the `logic` clause";
        }
        if (next.getType() == SplLexer.COLON) {
            return "parameters follow the word `param`";
        }
        return node.getChild(node.getChildCount() - 1) instanceof SplParser.InvocationClauseContext last
                        && last.LOGIC() != null
                ? "to run several statements, put them between braces"
                : null;
    }

    private Diagnostic at(Token token, SyntaxCode code, String message) {
        return Diagnostic.of(code, source.span(token), message);
    }
}
