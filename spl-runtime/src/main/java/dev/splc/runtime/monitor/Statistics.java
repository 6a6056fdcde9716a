package dev.splc.runtime.monitor;

import java.util.ArrayList;
import java.util.List;

/** Words the table of {@code --stats}. */
public final class Statistics {
    private static final List<String> HEADINGS = List.of("Operator", "In", "Out", "Skipped", "Metrics");
    private static final int LAST = HEADINGS.size() - 1;

    private Statistics() {}

    /** Lines without a line end after the last. */
    public static String table(List<Reading> readings) {
        List<List<String>> rows = new ArrayList<>(List.of(HEADINGS));
        for (Reading reading : readings) {
            rows.add(List.of(
                    reading.name(),
                    tuples(reading.inputs()),
                    tuples(reading.outputs()),
                    Figures.exact(reading.skipped()),
                    metrics(reading)));
        }
        int[] widths = new int[LAST];
        for (List<String> row : rows) {
            for (int column = 0; column < LAST; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < LAST; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(column == 0 ? cell + padding : padding + cell).append("  ");
            }
            lines.add(line.append(row.get(LAST)).toString().stripTrailing());
        }
        return String.join("\n", lines);
    }

    private static String tuples(List<Reading.Port> ports) {
        List<String> counts = new ArrayList<>();
        for (Reading.Port port : ports) {
            counts.add(Figures.exact(port.tuples()));
        }
        return counts.isEmpty() ? "-" : String.join(" + ", counts);
    }

    private static String metrics(Reading reading) {
        List<String> parts = new ArrayList<>();
        for (Reading.Value metric : reading.metrics()) {
            parts.add(Figures.printable(metric.name()) + "=" + Figures.exact(metric.value()));
        }
        for (int port = 0; port < reading.inputs().size(); port++) {
            Reading.Queue queue = reading.inputs().get(port).queue();
            if (queue != null) {
                parts.add((reading.inputs().size() == 1 ? "queue" : "queue " + port) + ": peak "
                        + Figures.exact(queue.peak()) + " of " + Figures.exact(queue.capacity())
                        + (queue.dropped() == 0 ? "" : ", dropped " + Figures.exact(queue.dropped())));
            }
        }
        return String.join("  ", parts);
    }
}
