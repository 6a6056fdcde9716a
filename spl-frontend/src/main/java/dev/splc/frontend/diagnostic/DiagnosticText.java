package dev.splc.frontend.diagnostic;

import dev.splc.frontend.source.Span;

/** Renders a diagnostic for a terminal. */
public final class DiagnosticText {
    /** A longer source line is cut down to this many characters around the span. */
    private static final int MAX_EXCERPT = 160;

    private static final String ELLIPSIS = "...";

    private DiagnosticText() {}

    /** The heading, the marked source line, the notes and the hint, each ending with a newline. */
    public static String render(Diagnostic diagnostic) {
        StringBuilder out = new StringBuilder();
        String heading = (diagnostic.isError() ? "error: " : "warning: ") + diagnostic.message() + " ["
                + diagnostic.code().id() + "]";
        Span span = diagnostic.span();
        if (span == null) {
            out.append("splc: ").append(printable(heading)).append('\n');
        } else {
            located(out, span, heading, '^');
        }
        for (Diagnostic.Note note : diagnostic.notes()) {
            located(out, note.span(), "note: " + note.message(), '-');
        }
        String hint = diagnostic.hint();
        if (hint != null) {
            out.append("  hint: ").append(printable(hint)).append('\n');
        }
        return out.toString();
    }

    private static void located(StringBuilder out, Span span, String heading, char marker) {
        out.append(printable(span.file().name() + ":" + span.line() + ":" + span.column() + ": " + heading))
                .append('\n');
        String text = span.file().text();
        if (text.isEmpty()) {
            return;
        }
        int lineStart = text.lastIndexOf('\n', span.start() - 1) + 1;
        int lineEnd = lineEnd(text, span.start());
        int from = lineStart;
        if (lineEnd - lineStart > MAX_EXCERPT) {
            from = wholeCharacter(text, Math.max(lineStart, span.start() - MAX_EXCERPT / 2));
        }
        int to = wholeCharacter(text, Math.min(lineEnd, from + MAX_EXCERPT));
        String before = (from > lineStart ? ELLIPSIS : "") + shown(text, from, span.start());
        String marked = shown(text, span.start(), Math.min(span.end(), to));
        String after = shown(text, Math.min(span.end(), to), to) + (to < lineEnd ? ELLIPSIS : "");
        String number = "  " + span.line();
        out.append((number + " | " + before + marked + after).stripTrailing()).append('\n');
        out.append(" ".repeat(number.length())).append(" | ").append(" ".repeat(width(before)));
        out.append(String.valueOf(marker).repeat(Math.max(1, width(marked)))).append('\n');
    }

    private static int lineEnd(String text, int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static int wholeCharacter(String text, int offset) {
        return offset > 0 && offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
                ? offset - 1
                : offset;
    }

    private static String shown(String text, int from, int to) {
        return printable(text.substring(from, Math.max(from, to)).replace("\t", "    "));
    }

    /** Replaces the characters that would steer the terminal or hide text. */
    private static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(character -> {
            int kind = Character.getType(character);
            boolean hidden = kind == Character.CONTROL || kind == Character.FORMAT || kind == Character.SURROGATE;
            result.appendCodePoint(hidden && character != '\n' ? 0xFFFD : character);
        });
        return result.toString();
    }

    /** The terminal cells that the text takes. */
    private static int width(String text) {
        return text.codePoints().map(DiagnosticText::width).sum();
    }

    private static int width(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean eastAsian = (character >= 0x2E80 && character <= 0xA4CF)
                || (character >= 0xAC00 && character <= 0xD7A3)
                || (character >= 0xFF01 && character <= 0xFF60);
        boolean emoji = character >= 0x1F300 && character <= 0x1FAFF;
        return eastAsian || emoji || Character.isIdeographic(character) ? 2 : 1;
    }
}
