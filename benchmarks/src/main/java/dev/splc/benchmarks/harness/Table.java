package dev.splc.benchmarks.harness;

import java.util.Locale;

/** Rows of figures under a heading. */
public final class Table {
    private final StringBuilder text = new StringBuilder();

    public Table(String heading, String... columns) {
        text.append("## ").append(heading).append("\n\n");
        row(columns);
        text.append("| --- ".repeat(columns.length)).append("|\n");
    }

    public void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    public String markdown() {
        return text.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    public static String seconds(double seconds) {
        return format("%.2f s", seconds);
    }

    public static String mebibytes(double mebibytes) {
        return format("%,.0f MiB", mebibytes);
    }

    public static String times(double ratio) {
        return format("%.2fx", ratio);
    }

    /** A target, and whether it holds. */
    public static String verdict(String target, boolean holds) {
        return target + (holds ? ": met" : ": **missed**");
    }
}
