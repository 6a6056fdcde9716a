package dev.splc.stdlib.format.read;

/** Guesses why a csv line is malformed, and names the parameter that would mend it. */
final class CsvHints {
    private static final String SEPARATORS = ";\t|, ";

    private final ReadOptions options;
    private final byte[] bytes;
    private final int from;
    private final int to;

    /** The line's number if no record has been read before it; otherwise 0. */
    private final long leadingLine;

    CsvHints(ReadOptions options, byte[] bytes, int from, int limit, long leadingLine) {
        this.options = options;
        this.bytes = bytes;
        this.from = from;
        this.to = Scanning.lineEnd(bytes, from, limit);
        this.leadingLine = leadingLine;
    }

    static String setSeparator(int separator) {
        return "set separator: \"" + (separator == '\t' ? "\\t" : Character.toString(separator)) + "\"";
    }

    String forBrokenQuotes() {
        return firstOf(otherSeparator(), backslash(), title());
    }

    String forTooFewFields() {
        String separator = otherSeparator();
        // Spaces between words fit a title as well as they fit fields.
        boolean eitherWay = leadingLine > 0 && separator.endsWith(setSeparator(' '));
        return firstOf(backslash(), eitherWay ? title() + "; " + separator : separator, title());
    }

    String forTooManyFields() {
        String usual = "quote text that holds the separator, or drop the rest with ignoreExtraCSVValues: true";
        String comma = hasSplitFraction()
                ? "a number with a decimal comma needs quotes or another separator, and decimalComma: true; otherwise "
                : "";
        return firstOf(otherSeparator(), comma + usual, "");
    }

    String forValue(Fields fields) {
        int commas = fields.marksInNumber(',');
        if (commas + fields.marksInNumber('.') > 1) {
            return "save numbers without separators of thousands; for a decimal comma, set decimalComma: true";
        }
        if (commas == 1) {
            return "if that is a decimal comma, set decimalComma: true";
        }
        boolean header = leadingLine > 0 && fields.holdsLetter();
        String count = leadingLine == 1 ? "true" : leadingLine + "u";
        return firstOf(otherSeparator(), header ? "if this line is a header, set hasHeaderLine: " + count : "", "");
    }

    private String otherSeparator() {
        int needed = options.fieldCount() - 1;
        boolean hasOwn = Scanning.count(bytes, from, to, options.separator) > 0;
        for (int i = 0; i < SEPARATORS.length() && needed > 0; i++) {
            char candidate = SEPARATORS.charAt(i);
            int count = Scanning.count(bytes, from, to, candidate);
            boolean likely = candidate == ' ' ? !hasOwn && count == needed : count >= needed || (!hasOwn && count > 0);
            if (likely && candidate != options.separator && (candidate != ',' || !hasOwn)) {
                return "if the file has another separator, " + setSeparator(candidate);
            }
        }
        return "";
    }

    private String backslash() {
        for (int at = from; at + 1 < to; at++) {
            if (bytes[at] == '\\' && bytes[at + 1] == '"') {
                return options.quoting == Quoting.SPL
                        ? "if backslashes are plain text, set quoting: rfc4180"
                        : "if backslashes escape quotes, set quoting: spl";
            }
        }
        return "";
    }

    private String title() {
        return leadingLine > 0 && Scanning.count(bytes, from, to, options.separator) < (options.fieldCount() + 1) / 2
                ? "if this line is a title, set hasHeaderLine to the number of lines above the data, such as "
                        + (leadingLine + 1) + "u"
                : "";
    }

    private boolean hasSplitFraction() {
        boolean hasReal = false;
        for (Column column : options.columns) {
            hasReal |= column.shape() == Column.Shape.REAL;
        }
        for (int at = from + 1; hasReal && options.separator == ',' && at + 1 < to; at++) {
            if (bytes[at] == ',' && Scanning.isDigit(bytes[at - 1]) && Scanning.isDigit(bytes[at + 1])) {
                return true;
            }
        }
        return false;
    }

    private static String firstOf(String first, String second, String third) {
        return !first.isEmpty() ? first : !second.isEmpty() ? second : third;
    }
}
