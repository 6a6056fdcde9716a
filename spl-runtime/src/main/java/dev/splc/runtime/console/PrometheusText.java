package dev.splc.runtime.console;

import dev.splc.runtime.monitor.Reading;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes readings in Prometheus's text format, version 0.0.4. */
final class PrometheusText {
    /** The format wants the lines of each together. Those that end in {@code TOTAL} are counters. */
    private enum Family {
        UPTIME_SECONDS("Real time since the run began."),
        INPUT_TUPLES_TOTAL("Tuples that an input port has taken."),
        OUTPUT_TUPLES_TOTAL("Tuples that an output port has submitted."),
        SKIPPED_TUPLES_TOTAL("Tuples on which an operator failed, and went on."),
        QUEUE_ITEMS("Tuples and markers in the queue before an input port."),
        QUEUE_CAPACITY_ITEMS("How many items that queue holds when it is full."),
        QUEUE_DROPPED_TUPLES_TOTAL("Tuples that a full queue has dropped."),
        QUEUE_WAITS_TOTAL("How often a sender has waited for room."),
        FILE_READ_BYTES("How much of its current file an operator has read."),
        FILE_SIZE_BYTES("The size of that file."),
        OPERATOR_METRIC_TOTAL("An operator's own counters."),
        OPERATOR_METRIC_VALUE("An operator's own gauges and times.");

        private final String help;

        Family(String help) {
            this.help = help;
        }
    }

    private final Map<Family, StringBuilder> families = new EnumMap<>(Family.class);

    private PrometheusText() {}

    static String of(String application, List<Reading> readings, long millis) {
        PrometheusText text = new PrometheusText();
        text.add(Family.UPTIME_SECONDS, label("application", application), millis / 1000.0);
        readings.forEach(text::addOperator);
        return String.join("", text.families.values());
    }

    private void addOperator(Reading reading) {
        String operator = label("operator", reading.name());
        for (int port = 0; port < reading.inputs().size(); port++) {
            addInput(
                    operator + "," + label("port", Integer.toString(port)),
                    reading.inputs().get(port));
        }
        for (int port = 0; port < reading.outputs().size(); port++) {
            String labels = operator + "," + label("port", Integer.toString(port));
            add(Family.OUTPUT_TUPLES_TOTAL, labels, reading.outputs().get(port).tuples());
        }
        add(Family.SKIPPED_TUPLES_TOTAL, operator, reading.skipped());
        Reading.InputFile file = reading.file();
        if (file != null && file.size() > 0) {
            add(Family.FILE_READ_BYTES, operator, file.position());
            add(Family.FILE_SIZE_BYTES, operator, file.size());
        }
        for (Reading.Value metric : reading.metrics()) {
            Family family = metric.isCounter() ? Family.OPERATOR_METRIC_TOTAL : Family.OPERATOR_METRIC_VALUE;
            add(family, operator + "," + label("name", metric.name()), metric.value());
        }
    }

    private void addInput(String labels, Reading.Port port) {
        add(Family.INPUT_TUPLES_TOTAL, labels, port.tuples());
        Reading.Queue queue = port.queue();
        if (queue != null) {
            add(Family.QUEUE_ITEMS, labels, queue.items());
            add(Family.QUEUE_CAPACITY_ITEMS, labels, queue.capacity());
            add(Family.QUEUE_DROPPED_TUPLES_TOTAL, labels, queue.dropped());
            add(Family.QUEUE_WAITS_TOTAL, labels, queue.waits());
        }
    }

    private void add(Family family, String labels, Number value) {
        String name = "splc_" + family.name().toLowerCase(Locale.ROOT);
        String type = name.endsWith("_total") ? "counter" : "gauge";
        families.computeIfAbsent(
                        family,
                        first -> new StringBuilder(
                                "# HELP " + name + " " + first.help + "\n# TYPE " + name + " " + type + "\n"))
                .append(name + "{" + labels + "} " + value + "\n");
    }

    private static String label(String name, String value) {
        return name + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"";
    }
}
