package dev.splc.runtime.diff;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** The differences between two sequences, one item a line, in the manner of a unified diff. */
public final class Diff<T> {
    private static final int CONTEXT = 2;
    private static final int MAX_LINES = 60;
    private static final int MAX_WIDTH = 2000;

    /** Aligning takes quadratic memory, and nobody reads that far past the first difference. */
    private static final int MAX_ALIGNED = 1000;

    private final BiPredicate<T, T> same;
    private final Function<T, String> text;

    public Diff(BiPredicate<T, T> same, Function<T, String> text) {
        this.same = same;
        this.text = text;
    }

    /** Empty if the sequences agree. */
    public Optional<String> between(List<T> expected, List<T> actual) {
        int agreed = 0;
        while (agreed < Math.min(expected.size(), actual.size())
                && same.test(expected.get(agreed), actual.get(agreed))) {
            agreed++;
        }
        if (agreed == expected.size() && agreed == actual.size()) {
            return Optional.empty();
        }
        int start = Math.max(0, agreed - CONTEXT);
        List<T> left = expected.subList(start, Math.min(expected.size(), start + MAX_ALIGNED));
        List<T> right = actual.subList(start, Math.min(actual.size(), start + MAX_ALIGNED));
        List<String> lines = hunks(left, DiffUtils.diff(left, right, same).getDeltas(), start);
        String shown = String.join("\n", lines.subList(0, Math.min(lines.size(), MAX_LINES)));
        if (lines.size() > MAX_LINES || start + MAX_ALIGNED < Math.max(expected.size(), actual.size())) {
            shown += "\n... (cut short: " + expected.size() + " lines expected, " + actual.size() + " actual)";
        }
        return Optional.of(shown);
    }

    private List<String> hunks(List<T> expected, List<AbstractDelta<T>> deltas, int offset) {
        List<String> lines = new ArrayList<>();
        int shownUpTo = 0;
        for (int i = 0; i < deltas.size(); i++) {
            AbstractDelta<T> delta = deltas.get(i);
            int position = delta.getSource().getPosition();
            int from = Math.max(shownUpTo, position - CONTEXT);
            if (i == 0 || from > shownUpTo) {
                lines.add("@@ line " + (offset + position + 1));
            }
            add(lines, "  ", expected.subList(from, position));
            add(lines, "- ", delta.getSource().getLines());
            add(lines, "+ ", delta.getTarget().getLines());
            int end = position + delta.getSource().size();
            int next = i + 1 < deltas.size() ? deltas.get(i + 1).getSource().getPosition() : expected.size();
            shownUpTo = Math.min(end + CONTEXT, next);
            add(lines, "  ", expected.subList(end, shownUpTo));
        }
        return lines;
    }

    private void add(List<String> lines, String mark, List<T> items) {
        items.forEach(item -> lines.add(mark + visible(text.apply(item))));
    }

    /** Two lines that differ must not look alike. */
    private static String visible(String line) {
        StringBuilder shown = new StringBuilder();
        line.codePoints().limit(MAX_WIDTH).forEach(point -> {
            if (Character.isISOControl(point) || Character.getType(point) == Character.FORMAT) {
                shown.append(point == '\t' ? "\\t" : String.format("\\u%04x", point));
            } else {
                shown.appendCodePoint(point);
            }
        });
        if (line.codePointCount(0, line.length()) > MAX_WIDTH) {
            return shown + "...";
        }
        return line.endsWith(" ") ? shown + "(ends in a space)" : shown.toString();
    }
}
