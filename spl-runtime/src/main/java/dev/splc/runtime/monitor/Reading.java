package dev.splc.runtime.monitor;

import dev.splc.runtime.pe.MeasuredFile;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortCounters;
import dev.splc.runtime.pe.QueueGauges;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operator instance's numbers. The operator runs on while they are read, so they need not add up exactly. */
public record Reading(
        String name,
        String logicalName,
        List<Port> inputs,
        List<Port> outputs,
        long skipped,
        List<Value> metrics,
        @Nullable InputFile file) {
    private static final String SKIP_COUNTERS = "nExceptionsCaughtPort";

    /** The tuples through a port, and whether final punctuation has followed them. */
    public record Port(
            long tuples, boolean closed, @Nullable Queue queue) {}

    /** The queue before an input port. Its items are tuples and markers. */
    public record Queue(long items, long capacity, long peak, long dropped, long waits) {}

    /** One of the operator's own metrics. */
    public record Value(String name, boolean isCounter, long value) {}

    /** The latest file that the operator opened. The size is 0 if it has no known end. */
    public record InputFile(Path path, long position, long size) {
        public String name() {
            return String.valueOf(path.getFileName());
        }
    }

    public static List<Reading> ofAll(List<OperatorContext> operators) {
        List<Reading> readings = new ArrayList<>();
        for (OperatorContext operator : operators) {
            readings.add(of(operator));
        }
        return readings;
    }

    private static Reading of(OperatorContext operator) {
        long skipped = 0;
        List<Value> metrics = new ArrayList<>();
        for (Metric metric : operator.metrics().all()) {
            if (metric.name().startsWith(SKIP_COUNTERS)) {
                skipped += metric.get();
            } else {
                metrics.add(new Value(metric.name(), metric.kind() == Metric.Kind.COUNTER, metric.get()));
            }
        }
        return new Reading(
                operator.name(),
                operator.logicalName(),
                ports(operator.inputPorts()),
                ports(operator.outputPorts()),
                skipped,
                metrics,
                fileOf(operator));
    }

    private static List<Port> ports(List<? extends PortCounters> counters) {
        List<Port> ports = new ArrayList<>();
        for (PortCounters port : counters) {
            QueueGauges gauges = port.queue();
            Queue queue = gauges == null
                    ? null
                    : new Queue(
                            gauges.size(),
                            gauges.capacity() * gauges.senders(),
                            gauges.peak(),
                            gauges.dropped(),
                            gauges.enqueueWaits());
            ports.add(new Port(port.tuples(), port.isClosed(), queue));
        }
        return ports;
    }

    private static @Nullable InputFile fileOf(OperatorContext operator) {
        Path path = operator.metrics().inputPath();
        MeasuredFile file = operator.metrics().inputFile();
        if (path == null) {
            return null;
        }
        return file == null ? new InputFile(path, 0, 0) : new InputFile(path, file.position(), file.size());
    }

    /** The tuples that it has brought into the application. A file reader's second port only reports on files. */
    public long rows() {
        if (file != null) {
            return outputs.isEmpty() ? 0 : outputs.get(0).tuples();
        }
        long rows = 0;
        for (Port port : outputs) {
            rows += port.tuples();
        }
        return inputs.isEmpty() ? rows : 0;
    }
}
