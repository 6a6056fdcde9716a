package dev.splc.frontend.parse;

import static dev.splc.frontend.parse.ParsedSource.quoted;

import dev.splc.frontend.ast.Expression.NumberLiteral;
import dev.splc.frontend.source.Span;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the type of a number from its shape and suffix. Whether the value fits is the checker's question. */
final class NumberLiterals {
    private static final Pattern DECIMAL = Pattern.compile("([0-9]*(?:\\.[0-9]*)?(?:[eE][+-]?[0-9]+)?)(.*)");
    private static final Pattern HEXADECIMAL = Pattern.compile("0x([0-9a-fA-F]+)([su]?)");
    private static final Pattern SUFFIX = Pattern.compile("[sufd]?[bhwlq]?|[bhwlq][sufd]");
    private static final String WIDTHS = "bhwlq";
    private static final int MAX_HEX_DIGITS = 16;

    private final ParsedSource source;

    NumberLiterals(ParsedSource source) {
        this.source = source;
    }

    NumberLiteral read(Span span) {
        String text = span.text();
        if (text.startsWith("0x") || text.startsWith("0X")) {
            return hexadecimal(text, span);
        }
        Matcher parts = DECIMAL.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException("not a number: " + text);
        }
        String digits = parts.group(1);
        String suffix = parts.group(2);
        if (digits.length() > 1 && digits.charAt(0) == '0' && Character.isDigit(digits.charAt(1))) {
            source.report(
                    SyntaxCode.LEADING_ZERO,
                    span,
                    "a number cannot start with a zero",
                    "write " + quoted(text.replaceFirst("^0+(?=[0-9])", "")) + "; SPL has no octal numbers");
        }
        boolean fractional = !digits.chars().allMatch(Character::isDigit);
        return new NumberLiteral(digits, false, typeName(fractional, suffix, span), !suffix.isEmpty(), span);
    }

    private String typeName(boolean fractional, String suffix, Span span) {
        if (!SUFFIX.matcher(suffix).matches()) {
            String lower = suffix.toLowerCase(Locale.ROOT);
            String hint = SUFFIX.matcher(lower).matches()
                    ? "suffixes are lower case: `" + lower + "`"
                    : "a suffix is a kind (`s` signed, `u` unsigned, `f` float, `d` decimal), "
                            + "a width (`b` 8, `h` 16, `w` 32, `l` 64, `q` 128), or one of each";
            source.report(SyntaxCode.BAD_NUMBER, span, quoted(suffix) + " is not a suffix of numbers", hint);
            return "int32";
        }
        String kind = fractional ? "float" : "int";
        int bits = 0;
        for (int i = 0; i < suffix.length(); i++) {
            char letter = suffix.charAt(i);
            switch (letter) {
                case 's' -> kind = "int";
                case 'u' -> kind = "uint";
                case 'f' -> kind = "float";
                case 'd' -> kind = "decimal";
                default -> bits = Byte.SIZE << WIDTHS.indexOf(letter);
            }
        }
        boolean integer = kind.endsWith("int");
        if (bits == 0) {
            bits = integer ? 32 : 64;
        }
        if (integer && fractional) {
            source.report(
                    SyntaxCode.BAD_NUMBER,
                    span,
                    "a number with a fraction or an exponent cannot have an integer's suffix",
                    null);
        } else if (!integer && bits < 32) {
            source.report(
                    SyntaxCode.BAD_NUMBER,
                    span,
                    "there is no type " + kind + bits,
                    "the narrowest width is `w`, 32 bits");
        }
        return kind + bits;
    }

    private NumberLiteral hexadecimal(String text, Span span) {
        Matcher parts = HEXADECIMAL.matcher(text);
        if (!parts.matches() || parts.group(1).length() > MAX_HEX_DIGITS) {
            source.report(
                    SyntaxCode.BAD_NUMBER,
                    span,
                    quoted(text) + " is not a hexadecimal number",
                    "write `0x`, 1 to 16 digits, and `u` if it is unsigned; the count of digits sets the width");
            return new NumberLiteral("0", true, "int8", true, span);
        }
        String digits = parts.group(1);
        int bits = Byte.SIZE;
        while (bits < digits.length() * 4) {
            bits *= 2;
        }
        return new NumberLiteral(digits, true, (parts.group(2).equals("u") ? "uint" : "int") + bits, true, span);
    }
}
