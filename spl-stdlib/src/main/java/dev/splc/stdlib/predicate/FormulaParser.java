package dev.splc.stdlib.predicate;

import dev.splc.runtime.SplException;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.RString;
import dev.splc.stdlib.predicate.Formula.Literal;
import dev.splc.stdlib.predicate.Formula.Relation;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads the terms {@code name OP literal}, {@code name[i] OP literal}, {@code name % n OP literal} and
 * {@code literal in name}, joined by {@code &&}, {@code ||} and parentheses.
 */
public final class FormulaParser {
    private static final int DEEPEST_NESTING = 200;
    private static final String NUMBER_SUFFIXES = "sufdbhwlq";

    private final RString text;
    private final TextReader in;
    private int depth;

    private FormulaParser(RString text) {
        this.text = text;
        this.in = new TextReader(text.toBytes(), 0, text.length());
    }

    /** Throws an {@code SplException} that says what is wrong. */
    public static Formula parse(RString text) {
        FormulaParser parser = new FormulaParser(text);
        Formula formula = parser.chain(true);
        parser.in.expectEnd();
        return formula;
    }

    private Formula chain(boolean isOr) {
        List<Formula> parts = new ArrayList<>();
        do {
            parts.add(isOr ? chain(false) : term());
        } while (accept(isOr ? "||" : "&&"));
        return parts.size() == 1 ? parts.get(0) : new Formula.Chain(isOr, parts);
    }

    private Formula term() {
        if (accept("(")) {
            if (++depth > DEEPEST_NESTING) {
                throw new SplException("parentheses are nested more than " + DEEPEST_NESTING + " deep");
            }
            Formula inner = chain(true);
            in.expect(')');
            depth--;
            return inner;
        }
        int start = in.position();
        Literal sought = literal("a name or a literal");
        if (in.acceptWord("in")) {
            return new Formula.Membership(sought, name());
        }
        in.moveTo(start);
        String name = name();
        Long index = null;
        if (accept("[")) {
            index = literal("an index").as(LongType.INT64);
            in.expect(']');
        }
        Literal divisor = accept("%") ? divisor() : null;
        return new Formula.Comparison(name, index, divisor, relation(), literal("a literal"));
    }

    private Literal divisor() {
        Literal divisor = literal("a divisor");
        if (divisor.as(LongType.INT64) == 0) {
            throw new SplException("% needs a divisor other than 0");
        }
        return divisor;
    }

    private Relation relation() {
        for (Relation relation : Relation.values()) {
            if (accept(relation.symbol)) {
                return relation;
            }
        }
        throw in.expected("a comparison");
    }

    private String name() {
        in.skipWhitespace();
        int start = in.position();
        int end = endOfRun(start, "_");
        if (end == start || Character.isDigit(text.byteAt(start))) {
            throw in.expected("a name");
        }
        in.moveTo(end);
        return text.slice(start, end).toString();
    }

    private Literal literal(String wanted) {
        in.skipWhitespace();
        int start = in.position();
        if (in.peek() == '"' || in.peek() == '\'') {
            in.readRString();
            int end = in.position();
            boolean hasSuffix = end < text.length() && "ru".indexOf(text.byteAt(end)) >= 0;
            in.moveTo(hasSuffix ? end + 1 : end);
            return new Literal(text.slice(start, end));
        }
        int end = endOfRun(start, "_.+-");
        if (end == start) {
            throw in.expected(wanted);
        }
        in.moveTo(end);
        int digitsEnd = end;
        while (digitsEnd > start + 1 && NUMBER_SUFFIXES.indexOf(text.byteAt(digitsEnd - 1)) >= 0) {
            digitsEnd--;
        }
        RString digits = text.slice(start, digitsEnd);
        return new Literal(digits.toString().matches("[-+]?[0-9.][0-9.eE+-]*") ? digits : text.slice(start, end));
    }

    private int endOfRun(int from, String besidesLettersAndDigits) {
        int end = from;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.byteAt(end))
                        || besidesLettersAndDigits.indexOf(text.byteAt(end)) >= 0)) {
            end++;
        }
        return end;
    }

    private boolean accept(String symbol) {
        in.skipWhitespace();
        boolean found = text.startsWith(RString.of(symbol), in.position());
        if (found) {
            in.moveTo(in.position() + symbol.length());
        }
        return found;
    }
}
