package dev.splc.vail.parse;

import dev.splc.frontend.source.Span;
import dev.splc.vail.ast.VailCode;
import dev.splc.vail.grammar.VailParser.NumberContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.antlr.v4.runtime.Token;

/** The values of numbers, intervals and strings. */
final class Literals {
    private static final Map<String, Long> UNIT_MILLIS = Map.of(
            "millisecond", 1L,
            "second", 1_000L,
            "minute", 60_000L,
            "hour", 3_600_000L,
            "day", 86_400_000L,
            "week", 604_800_000L);
    private static final String ESCAPES = "bfnrst\\\"'/$";
    private static final String ESCAPED = "\b\f\n\r \t\\\"'/$";
    private static final int UNICODE_DIGITS = 4;

    private final Mistakes mistakes;

    Literals(Mistakes mistakes) {
        this.mistakes = mistakes;
    }

    static boolean isUnit(String word) {
        return UNIT_MILLIS.containsKey(singular(word));
    }

    private static String singular(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.endsWith("s") ? lower.substring(0, lower.length() - 1) : lower;
    }

    /** The sign is taken here, since the least Integer has no positive counterpart. */
    Object number(NumberContext number, boolean negative) {
        String text = (negative ? "-" : "") + number.getStart().getText();
        try {
            if (number.UNIT() == null && number.INTEGER() != null) {
                return Long.parseLong(text);
            }
            double real = Double.parseDouble(text);
            if (number.UNIT() != null) {
                long millis = Objects.requireNonNull(
                        UNIT_MILLIS.get(singular(number.UNIT().getText())));
                return BigDecimal.valueOf(real)
                        .multiply(BigDecimal.valueOf(millis))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact();
            }
            return Double.isFinite(real) ? real : tooLarge(number, "a Real");
        } catch (NumberFormatException | ArithmeticException e) {
            return tooLarge(number, "an Integer");
        }
    }

    private Object tooLarge(NumberContext number, String type) {
        mistakes.report(
                VailCode.BAD_LITERAL,
                mistakes.span(number),
                "the number is too large for " + type + ", which has 64 bits",
                "toDecimal takes a string of any length");
        return 0L;
    }

    String string(Token token) {
        Span span = mistakes.span(token);
        String text = span.text();
        StringBuilder value = new StringBuilder();
        int at = 1;
        while (at < text.length() - 1) {
            char c = text.charAt(at++);
            if (c != '\\') {
                value.append(c);
                continue;
            }
            char kind = text.charAt(at++);
            int end = Math.min(at + UNICODE_DIGITS, text.length());
            if (ESCAPES.indexOf(kind) >= 0) {
                value.append(ESCAPED.charAt(ESCAPES.indexOf(kind)));
            } else if (kind == 'u' && text.substring(at, end).chars().allMatch(HexFormat::isHexDigit)) {
                value.append((char) HexFormat.fromHexDigits(text, at, end));
                at = end;
            } else {
                mistakes.report(
                        VailCode.BAD_LITERAL,
                        new Span(span.file(), span.start() + at - 2, span.start() + at),
                        kind == 'u' ? "`\\u` needs four hexadecimal digits" : "unknown escape in a string",
                        "a backslash is written `\\\\`, in regular expressions too");
            }
        }
        return value.toString();
    }
}
