package dev.splc.e2e.docs;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A Markdown page, in which text from the models stays text. */
final class Page {
    private final StringBuilder text = new StringBuilder();

    Page(String title, String source) {
        text.append("<!-- Generated from %s by ReferencePagesTest with -Dsnapshots.update=true. Do not edit. -->\n"
                .formatted(source));
        markdown("# " + title);
    }

    static String code(Object content) {
        return "`" + content + "`";
    }

    /** Keeps code spans, and escapes what else Markdown would act on. */
    static String prose(String plain) {
        String[] parts = plain.replace('\n', ' ').split("`", -1);
        for (int i = 0; i < parts.length; i += 2) {
            parts[i] = parts[i].replaceAll("[\\\\*<\\[]|(?<!\\w)_", "\\\\$0");
        }
        return String.join("`", parts);
    }

    Page markdown(String block) {
        text.append('\n').append(block).append('\n');
        return this;
    }

    /** Adds nothing if there are no rows. */
    Page table(List<String> headings, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            text.append('\n');
            row(headings);
            row(Collections.nCopies(headings.size(), "---"));
            rows.forEach(this::row);
        }
        return this;
    }

    private void row(List<String> cells) {
        text.append(
                cells.stream().map(cell -> cell.replace("|", "\\|")).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
