package dev.splc.stdlib.format.read;

/** How csv protects special characters inside a field. */
public enum Quoting {
    /** Backslash escapes, as in SPL literals. A doubled quote is read too. */
    SPL,
    /** Doubled quotes alone. */
    RFC4180,
    /** Doubled quotes, and an apostrophe before text that a spreadsheet would take for a formula. */
    SPREADSHEET;

    /** Whether the text starts like a formula, after any apostrophes; counting those makes the guard reversible. */
    public static boolean startsLikeFormula(byte[] text, int from, int to) {
        int at = from;
        while (at < to && text[at] == '\'') {
            at++;
        }
        return at < to && "=+-@\t\r".indexOf(text[at]) >= 0;
    }
}
