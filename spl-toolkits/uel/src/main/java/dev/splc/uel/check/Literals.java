package dev.splc.uel.check;

import dev.splc.frontend.source.Span;
import dev.splc.uel.model.Term;
import dev.splc.uel.model.UelType;
import dev.splc.uel.syntax.Phrase;
import dev.splc.uel.syntax.UelCode;
import java.math.BigDecimal;

/** Gives literals their types and values. */
final class Literals {
    /** The least Double, as it is usually written. */
    private static final BigDecimal LEAST_MAGNITUDE = new BigDecimal("4.9e-324");

    private Literals() {}

    static Term check(Phrase.Literal literal) {
        String text = literal.token().text();
        if (text.equals("null")) {
            return new Term.Constant(UelType.NULL, null);
        } else if (text.equals("true") || text.equals("false")) {
            return new Term.Constant(UelType.BOOL, text.equals("true"));
        } else if (text.startsWith("\"")) {
            return new Term.Constant(UelType.STRING, unescaped(literal.token()));
        }
        String signed = (literal.isNegated() ? "-" : "") + text;
        return text.matches("[0-9]+[lL]?") ? integer(signed, literal.span()) : decimal(signed, literal.span());
    }

    private static Term integer(String text, Span span) {
        boolean isLong = !Character.isDigit(text.charAt(text.length() - 1));
        long value;
        try {
            value = Long.parseLong(isLong ? text.substring(0, text.length() - 1) : text);
        } catch (NumberFormatException e) {
            throw new Refusal(
                    UelCode.BAD_LITERAL,
                    span,
                    "this number is out of range for " + (isLong ? "Int64" : "Int32, and for Int64 too"),
                    "with a decimal point it is a Double");
        }
        if (!isLong && value != (int) value) {
            throw new Refusal(
                    UelCode.BAD_LITERAL,
                    span,
                    "this number is out of range for Int32",
                    "write `" + text + "L` for an Int64");
        }
        return new Term.Constant(isLong ? UelType.INT64 : UelType.INT32, value);
    }

    private static Term decimal(String text, Span span) {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw new Refusal(
                    UelCode.BAD_LITERAL,
                    span,
                    "this number is too large for a Double",
                    "infinity is `Double(\"inf\")`");
        }
        boolean isTooSmall = value == 0
                ? !text.matches("-?[0.]+([eE].*)?")
                : Math.abs(value) == Double.MIN_VALUE
                        && new BigDecimal(text).abs().compareTo(LEAST_MAGNITUDE) < 0;
        if (isTooSmall) {
            throw new Refusal(UelCode.BAD_LITERAL, span, "this number is too near to zero for a Double");
        }
        return new Term.Constant(UelType.DOUBLE, value);
    }

    private static String unescaped(Span token) {
        String text = token.text();
        StringBuilder value = new StringBuilder();
        for (int i = 1; i < text.length() - 1; i++) {
            char each = text.charAt(i);
            if (each == '\\') {
                int escape = "nt\"\\".indexOf(text.charAt(++i));
                if (escape < 0) {
                    Span place = new Span(token.file(), token.start() + i - 1, token.start() + i + 1);
                    throw new Refusal(
                            UelCode.BAD_LITERAL,
                            place,
                            "unknown escape `" + place.text() + "`",
                            "the escapes are `\\n`, `\\t`, `\\\"` and `\\\\`");
                }
                each = "\n\t\"\\".charAt(escape);
            }
            value.append(each);
        }
        return value.toString();
    }
}
