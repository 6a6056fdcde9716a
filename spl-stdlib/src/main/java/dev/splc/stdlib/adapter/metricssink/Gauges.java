package dev.splc.stdlib.adapter.metricssink;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;

/** Makes the gauges of a MetricsSink. */
public final class Gauges {
    private Gauges() {}

    public static Metric create(OperatorContext context, RString name, RString description, long initialValue) {
        if (context.metrics().find(name.toString()) != null) {
            throw new SplException(
                    "two metrics have the name \"" + name + "\"; give each its own in the parameter names");
        }
        Metric gauge = context.metrics().obtain(name.toString(), description.toString(), Metric.Kind.GAUGE);
        gauge.set(initialValue);
        return gauge;
    }
}
