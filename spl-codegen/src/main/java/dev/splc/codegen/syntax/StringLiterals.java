package dev.splc.codegen.syntax;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;

/** Java strings of any content and length. JavaPoet's own literals are limited in both. */
public final class StringLiterals {
    /** A constant holds 65,535 bytes, and a character takes up to three. */
    private static final int LONGEST_CONSTANT = 20_000;

    private StringLiterals() {}

    public static JavaExpr of(String text) {
        if (fitsInConstant(text)) {
            return JavaExpr.of("$L", quote(text));
        }
        List<JavaExpr> pieces = new ArrayList<>(List.of(of("")));
        for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
            pieces.add(of(text.substring(start, Math.min(start + LONGEST_CONSTANT, text.length()))));
        }
        return JavaExpr.callStatic(ClassName.get(String.class), "join", pieces);
    }

    public static boolean fitsInConstant(String text) {
        return text.length() <= LONGEST_CONSTANT;
    }

    private static String quote(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> literal.append('\\').append(c);
                case '\n' -> literal.append("\\n");
                case '\r' -> literal.append("\\r");
                case '\t' -> literal.append("\\t");
                default -> literal.append(c >= ' ' && c <= '~' ? String.valueOf(c) : "\\u%04x".formatted((int) c));
            }
        }
        return literal.append('"').toString();
    }
}
