package dev.splc.jdbc.run;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a statement does, as far as its words tell. */
public enum StatementKind {
    /** It gives rows and changes nothing, so it need not be done again. */
    QUERY,
    /** It changes rows and gives none, so it can wait in a batch. */
    CHANGE,
    /** CREATE, ALTER or DROP, which other operators must see at once. */
    DEFINITION,
    /** It may both change and give rows. */
    OTHER;

    private static final Pattern WORD_BREAK = Pattern.compile("\\W+");
    private static final Set<String> CHANGES = Set.of("INSERT", "UPDATE", "DELETE", "MERGE", "REPLACE", "UPSERT");

    public static StatementKind of(String sql) {
        List<String> words = WORD_BREAK
                .splitAsStream(code(sql).toUpperCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
        String first = words.isEmpty() ? "" : words.get(0);
        if (CHANGES.contains(first)) {
            return words.contains("RETURNING") || words.contains("OUTPUT") ? OTHER : CHANGE;
        }
        return switch (first) {
            case "CREATE", "ALTER", "DROP" -> DEFINITION;
            case "SELECT", "VALUES", "TABLE", "SHOW", "WITH" ->
                words.contains("INTO")
                                || words.contains("DELETE")
                                || (words.contains("UPDATE") && words.contains("SET"))
                        ? OTHER
                        : QUERY;
            default -> OTHER;
        };
    }

    /** The statement with a blank for each comment, string and quoted name. */
    public static String code(String sql) {
        StringBuilder code = new StringBuilder();
        int at = 0;
        while (at < sql.length()) {
            char next = sql.charAt(at);
            boolean isQuote = next == '\'' || next == '"' || next == '`';
            String closing = isQuote
                    ? String.valueOf(next)
                    : sql.startsWith("--", at) ? "\n" : sql.startsWith("/*", at) ? "*/" : "";
            int end = closing.isEmpty() ? at + 1 : sql.indexOf(closing, at + (isQuote ? 1 : 2));
            code.append(closing.isEmpty() ? next : ' ');
            at = end < 0 ? sql.length() : end + closing.length();
        }
        return code.toString();
    }
}
