package dev.splc.lsp;

import dev.splc.frontend.ast.Name;
import dev.splc.frontend.ast.QualifiedName;
import dev.splc.frontend.parse.Lexemes;
import dev.splc.frontend.parse.Mender;
import dev.splc.frontend.source.SourceFile;
import dev.splc.frontend.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Range;

/**
 * The place where a name is being typed, read from the tokens alone, since the text seldom parses at that moment. A
 * probe stands in for the name.
 */
final class Cursor {
    private static final String PROBE = "splc_probe";

    /** What may be written there. */
    enum Place {
        OPERATOR,
        CLAUSE,
        PARAMETER,
        OUTPUT_PORT,
        OUTPUT_ATTRIBUTE,
        MEMBER,
        NAME
    }

    private final String before;
    private final String after;
    private final Range replaced;
    private final Lexemes tokens;
    private final int probe;

    /** The brace that opens the body of the invocation around the probe, or -1. */
    private final int body;

    private Cursor(String text, int start, int offset, int end) {
        before = text.substring(0, start) + PROBE;
        after = text.substring(end);
        replaced = new Range(Positions.position(text, start), Positions.position(text, offset));
        tokens = new Lexemes(before);
        probe = tokens.size() - 1;
        int open = tokens.parent(tokens.size());
        while (open >= 0 && operatorBefore(open) < 0) {
            open = tokens.parent(open);
        }
        body = open;
    }

    /** Empty in a comment, a string or a number. */
    static Optional<Cursor> at(String text, int offset) {
        int start = offset;
        while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
            start--;
        }
        int end = offset;
        while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
            end++;
        }
        Cursor cursor = new Cursor(text, start, offset, end);
        boolean inName = cursor.tokens.is(cursor.probe, PROBE)
                && cursor.tokens.end(cursor.probe) == cursor.before.length()
                && !(start < offset && Character.isDigit(text.charAt(start)));
        return inName ? Optional.of(cursor) : Optional.empty();
    }

    /** What a chosen name replaces. */
    Range replaced() {
        return replaced;
    }

    int offset() {
        return tokens.start(probe);
    }

    /** Where the text before the dot of a {@link Place#MEMBER} ends. */
    int targetEnd() {
        return tokens.end(probe - 2);
    }

    Place place() {
        int head = qualifiedStart(probe) - 1;
        int open = tokens.parent(probe);
        if (tokens.is(probe - 1, ".") && probe >= 2) {
            return Place.MEMBER;
        } else if (body < 0 && tokens.is(head, "=") && tokens.is(open, "{") && tokens.is(clauseWord(open), "graph")) {
            return Place.OPERATOR;
        } else if (body < 0 || open != body) {
            return Place.NAME;
        }
        boolean startsEntry = entryStart() == probe;
        return switch (clause()) {
            case "" -> Place.CLAUSE;
            case "param" -> startsEntry ? Place.PARAMETER : Place.NAME;
            case "output" ->
                startsEntry
                        ? Place.OUTPUT_PORT
                        : probe == entryStart() + 2 || tokens.is(probe - 1, ",") ? Place.OUTPUT_ATTRIBUTE : Place.NAME;
            default -> Place.NAME;
        };
    }

    /** The word that opens the invocation's clause around the probe; empty outside one. */
    String clause() {
        return body < 0 ? "" : tokens.text(clauseWord(body));
    }

    /** The parameter or port before the colon of the clause's entry. */
    String label() {
        return body < 0 ? "" : tokens.text(entryStart());
    }

    /** The operator of the invocation around the probe. */
    Optional<QualifiedName> operator() {
        return body < 0
                ? Optional.empty()
                : Optional.of(qualified(operatorBefore(body), tokens.text(operatorBefore(body))));
    }

    /** A name in the place of the probe, with the namespace that is written before it. */
    QualifiedName named(String name) {
        return qualified(probe, name);
    }

    private QualifiedName qualified(int last, String name) {
        String namespace = IntStream.range(qualifiedStart(last), last - 1)
                .mapToObj(tokens::text)
                .collect(Collectors.joining());
        Span nowhere = new Span(new SourceFile("", ""), 0, 0);
        return new QualifiedName(namespace.isEmpty() ? null : namespace, new Name(name, nowhere), nowhere);
    }

    private int qualifiedStart(int last) {
        int first = last;
        while (first >= 2 && tokens.is(first - 1, first == last ? "::" : ".")) {
            first -= 2;
        }
        return first;
    }

    /** The name in {@code = Name(...)} before a brace, or -1. */
    private int operatorBefore(int brace) {
        if (!tokens.is(brace, "{") || !tokens.is(brace - 1, ")")) {
            return -1;
        }
        int name = tokens.partner(brace - 1) - 1;
        return tokens.isName(name) && tokens.is(qualifiedStart(name) - 1, "=") ? name : -1;
    }

    private int clauseWord(int brace) {
        return lastIn(brace, tokens::isClauseWord);
    }

    private int entryStart() {
        return lastIn(body, index -> tokens.isClauseWord(index) || tokens.is(index, ";")) + 1;
    }

    private int lastIn(int brace, IntPredicate test) {
        return IntStream.range(brace + 1, probe)
                .filter(index -> tokens.parent(index) == brace)
                .filter(test)
                .max()
                .orElse(-1);
    }

    /** The text with the probe, finished so that the checker gets as far as the probe if that can be arranged. */
    String parsableText() {
        StringBuilder closers = new StringBuilder();
        for (int open = tokens.parent(probe); open >= 0 && isInExpression(open); open = tokens.parent(open)) {
            closers.append(tokens.closer(open));
        }
        String nextLines = after.replaceFirst("^.*", "");
        List<String> candidates = Stream.of(
                        after, ";" + after, closers + ";" + after, closers + "{}" + after, closers + ";" + nextLines)
                .map(rest -> before + rest)
                .distinct()
                .toList();
        Place place = place();
        if (place != Place.NAME && place != Place.MEMBER) {
            return Mender.mend(candidates.get(1));
        }
        return candidates.stream()
                .filter(Mender::parses)
                .findFirst()
                .or(() -> candidates.stream()
                        .map(Mender::mend)
                        .filter(text -> text.startsWith(PROBE, offset()))
                        .findFirst())
                .orElseGet(() -> Mender.mend(candidates.get(1)));
    }

    private boolean isInExpression(int bracket) {
        return !tokens.is(bracket, "{") || tokens.is(bracket - 1, "(", "[", ",", "=", "return");
    }
}
