package dev.splc.flink.task;

import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortCounters;
import java.util.List;
import org.apache.flink.metrics.Gauge;
import org.apache.flink.metrics.MetricGroup;

/** Shows the counts of SPL operators among the metrics of their Flink operator. */
final class TaskMetrics {
    private TaskMetrics() {}

    /** Custom metrics that are made later are left out. */
    static void register(List<OperatorContext> operators, MetricGroup task) {
        for (OperatorContext operator : operators) {
            MetricGroup group = task.addGroup("spl", operator.name());
            add(group, "nTuplesProcessed", () -> tuples(operator.inputPorts()));
            add(group, "nTuplesSubmitted", () -> tuples(operator.outputPorts()));
            MetricGroup custom = group.addGroup("custom");
            operator.metrics().all().forEach(metric -> add(custom, metric.name(), metric::get));
        }
    }

    private static void add(MetricGroup group, String name, Gauge<Long> gauge) {
        group.gauge(name, gauge);
    }

    private static long tuples(List<? extends PortCounters> ports) {
        return ports.stream().mapToLong(PortCounters::tuples).sum();
    }
}
