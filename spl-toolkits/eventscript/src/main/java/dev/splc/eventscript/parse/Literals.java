package dev.splc.eventscript.parse;

import dev.splc.eventscript.diagnostic.EventScriptCode;
import dev.splc.frontend.check.Rejected;
import dev.splc.frontend.diagnostic.Diagnostic;
import dev.splc.frontend.source.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.Consumer;

/** The values of number and string tokens. */
final class Literals {
    private static final String ESCAPES = "btnfrs0\"'\\";
    private static final String ESCAPED = "\b\t\n\f\r \0\"'\\";

    private final Consumer<Diagnostic> report;

    Literals(Consumer<Diagnostic> report) {
        this.report = report;
    }

    Rejected reject(Span span, String message) {
        report.accept(EventScriptCode.BAD_LITERAL.at(span, message));
        return new Rejected();
    }

    long integer(Span token, boolean isNegated) {
        String digits = token.text().toLowerCase(Locale.ROOT).replaceAll("[l_]", "");
        boolean isHex = digits.startsWith("0x");
        BigInteger value = isHex ? new BigInteger(digits.substring(2), 16) : new BigInteger(digits);
        value = isNegated ? value.negate() : value;
        if (value.bitLength() > (isHex ? Long.SIZE : Long.SIZE - 1)) {
            throw reject(token, "this number does not fit a long");
        }
        return value.longValue();
    }

    int count(Span token) {
        long value = integer(token, false);
        if (value > Integer.MAX_VALUE) {
            throw reject(token, "this number must be at most " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    double decimal(Span token) {
        double value = Double.parseDouble(token.text().replace("_", ""));
        if (Double.isInfinite(value)) {
            throw reject(token, "this number does not fit a double");
        }
        return value;
    }

    /** A number of seconds with a fraction, in nanoseconds. */
    long nanos(Span token) {
        if (!token.text().matches("\\d{0,2}\\.\\d{0,9}")) {
            throw reject(token, "seconds have at most two digits before the point and nine after it");
        }
        return new BigDecimal(token.text()).movePointRight(9).longValue();
    }

    String string(Span token) {
        String text = token.text();
        StringBuilder value = new StringBuilder();
        int position = 1;
        while (position < text.length() - 1) {
            char next = text.charAt(position);
            int escape = ESCAPES.indexOf(text.charAt(position + 1));
            if (next != '\\') {
                value.append(next);
                position++;
            } else if (escape >= 0) {
                value.append(ESCAPED.charAt(escape));
                position += 2;
            } else if (text.substring(position + 1, Math.min(position + 6, text.length()))
                    .matches("u\\p{XDigit}{4}")) {
                value.append((char) Integer.parseInt(text, position + 2, position + 6, 16));
                position += 6;
            } else {
                int start = token.start() + position;
                throw reject(new Span(token.file(), start, start + 2), "unknown escape; write `\\\\` for a backslash");
            }
        }
        return value.toString();
    }
}
