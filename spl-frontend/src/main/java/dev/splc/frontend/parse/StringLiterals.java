package dev.splc.frontend.parse;

import dev.splc.frontend.ast.Expression.StringLiteral;
import dev.splc.frontend.source.Span;
import java.util.HexFormat;

/** Undoes the escapes of a string and reads its type from the suffix. */
final class StringLiterals {
    private static final String ESCAPES = "\"'\\?abfnrtv0";
    private static final String MEANINGS = "\"'\\?\007\b\f\n\r\t\013\0";
    private static final int UNICODE_ESCAPE_LENGTH = 6;

    private final ParsedSource source;

    StringLiterals(ParsedSource source) {
        this.source = source;
    }

    StringLiteral read(Span span) {
        String text = span.text();
        String typeName =
                switch (text.charAt(text.length() - 1)) {
                    case 'u', 'h' -> "ustring";
                    case 'x' -> "xml";
                    default -> "rstring";
                };
        String value = unescape(text.substring(1, text.lastIndexOf(text.charAt(0))), span.start() + 1);
        if (!typeName.equals("ustring")
                && value.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
            source.report(
                    SyntaxCode.BAD_ESCAPE,
                    span,
                    "this string holds half of a surrogate pair, which UTF-8 cannot express",
                    "add the other half, or write the character itself");
        }
        return new StringLiteral(value, typeName, span);
    }

    private String unescape(String body, int offset) {
        StringBuilder value = new StringBuilder();
        int at = 0;
        while (at < body.length()) {
            if (body.charAt(at) != '\\') {
                value.append(body.charAt(at++));
                continue;
            }
            int known = ESCAPES.indexOf(body.charAt(at + 1));
            int end = at + UNICODE_ESCAPE_LENGTH;
            if (known >= 0) {
                value.append(MEANINGS.charAt(known));
                at += 2;
            } else if (body.charAt(at + 1) == 'u'
                    && end <= body.length()
                    && body.substring(at + 2, end).chars().allMatch(HexFormat::isHexDigit)) {
                value.append((char) HexFormat.fromHexDigits(body, at + 2, end));
                at = end;
            } else {
                // The other backslashes of a path or a pattern have the same cause.
                reportEscape(new Span(source.file(), offset + at, offset + body.offsetByCodePoints(at, 2)));
                return "";
            }
        }
        return value.toString();
    }

    private void reportEscape(Span escape) {
        if (escape.text().endsWith("u")) {
            source.report(
                    SyntaxCode.BAD_ESCAPE,
                    escape,
                    "`\\u` needs four hexadecimal digits",
                    "a backslash itself is written `\\\\`");
        } else {
            source.report(
                    SyntaxCode.BAD_ESCAPE,
                    escape,
                    ParsedSource.quoted(escape.text()) + " is not an escape",
                    "a backslash itself is written `\\\\`; the other escapes are \\\" \\' \\? \\a \\b \\f \\n \\r \\t \\v \\0 and \\uhhhh");
        }
    }
}
