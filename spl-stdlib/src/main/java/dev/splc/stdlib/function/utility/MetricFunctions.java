package dev.splc.stdlib.function.utility;

import dev.splc.runtime.SplException;
import dev.splc.runtime.SplFunction;
import dev.splc.runtime.SplNamespace;
import dev.splc.runtime.collection.ListType;
import dev.splc.runtime.collection.ObjectList;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.pe.PortCounters;
import dev.splc.runtime.pe.Punctuation;
import dev.splc.runtime.pe.QueueGauges;
import dev.splc.runtime.value.LongRef;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.RStringType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calling operator's metrics. */
@SplNamespace("spl.utility")
public final class MetricFunctions {
    private static final String KIND = "enum{Gauge, Counter, Time} kind";
    private static final String INPUT_METRIC = "enum{nTuplesProcessed, nTuplesDropped, nTuplesQueued,"
            + " nWindowPunctsProcessed, nFinalPunctsProcessed, nWindowPunctsQueued, nFinalPunctsQueued, queueSize,"
            + " maxItemsQueued, recentMaxItemsQueued, recentMaxItemsQueuedInterval, nEnqueueWaits} name";
    private static final List<Metric.Kind> KINDS = List.of(Metric.Kind.GAUGE, Metric.Kind.COUNTER, Metric.Kind.TIME);
    private static final int TUPLES = 0;
    private static final int TUPLES_DROPPED = 1;
    private static final int WINDOW_MARKERS_PROCESSED = 3;
    private static final int FINAL_MARKERS_PROCESSED = 4;
    private static final int TUPLES_QUEUED = 2;
    private static final int WINDOW_MARKERS_QUEUED = 5;
    private static final int FINAL_MARKERS_QUEUED = 6;
    private static final int QUEUE_SIZE = 7;
    private static final int PEAK = 8;
    private static final int RECENT_PEAK = 9;
    private static final int RECENT_INTERVAL = 10;
    private static final int WINDOW_MARKERS_SUBMITTED = 1;

    private MetricFunctions() {}

    @SplFunction(
            value = "stateful void createCustomMetric(rstring name, rstring description, " + KIND + ", int64 value)",
            doc = "Gives the operator a metric, unless it has one of that name.")
    @SplFunction("stateful void createCustomMetric(ustring name, ustring description, " + KIND + ", int64 value)")
    public static void createCustomMetric(
            OperatorContext context, Object name, Object description, int kind, long value) {
        if (!hasCustomMetric(context, name)) {
            context.metrics()
                    .obtain(name.toString(), description.toString(), KINDS.get(kind))
                    .set(value);
        }
    }

    @SplFunction(
            value = "stateful boolean hasCustomMetric(rstring name)",
            doc = "Whether the operator has a metric of that name.")
    @SplFunction("stateful boolean hasCustomMetric(ustring name)")
    public static boolean hasCustomMetric(OperatorContext context, Object name) {
        return context.metrics().find(name.toString()) != null;
    }

    @SplFunction(
            value = "stateful void getCustomMetricValue(rstring name, mutable int64 value)",
            doc = "Reads a metric of the operator, which must exist.")
    @SplFunction("stateful void getCustomMetricValue(ustring name, mutable int64 value)")
    public static void getCustomMetricValue(OperatorContext context, Object name, LongRef value) {
        value.setLong(metric(context, name).get());
    }

    @SplFunction(
            value = "stateful void setCustomMetricValue(rstring name, int64 value)",
            doc = "Sets a metric of the operator, which must exist.")
    @SplFunction("stateful void setCustomMetricValue(ustring name, int64 value)")
    public static void setCustomMetricValue(OperatorContext context, Object name, long value) {
        metric(context, name).set(value);
    }

    @SplFunction(
            value = "stateful list<rstring> getCustomMetricNames()",
            doc = "The names of the operator's metrics, oldest first.")
    public static ObjectList<RString> getCustomMetricNames(OperatorContext context) {
        ObjectList<RString> names = new ObjectList<>(new ListType<>(RStringType.INSTANCE));
        for (String name : context.metrics().names()) {
            names.add(RString.of(name));
        }
        return names;
    }

    @SplFunction(
            value = "stateful void getInputPortMetricValue(uint32 port, " + INPUT_METRIC + ", mutable int64 value)",
            doc = "Reads a count of an input port; the queue metrics are 0 for a port without a queue.")
    public static void getInputPortMetricValue(OperatorContext context, int index, int metric, LongRef value) {
        PortCounters port = inputPort(context, index);
        value.setLong(
                switch (metric) {
                    case TUPLES -> port.tuples();
                    case WINDOW_MARKERS_PROCESSED -> port.windowMarkers();
                    case FINAL_MARKERS_PROCESSED -> port.isClosed() ? 1 : 0;
                    default -> queueMetric(port.queue(), metric);
                });
    }

    @SplFunction(
            value = "stateful void getOutputPortMetricValue(uint32 port, enum{nTuplesSubmitted, nWindowPunctsSubmitted,"
                    + " nFinalPunctsSubmitted} name, mutable int64 value)",
            doc = "Reads a count of an output port.")
    public static void getOutputPortMetricValue(OperatorContext context, int index, int metric, LongRef value) {
        PortCounters port = port(context.outputPorts(), "output", index);
        value.setLong(
                switch (metric) {
                    case TUPLES -> port.tuples();
                    case WINDOW_MARKERS_SUBMITTED -> port.windowMarkers();
                    default -> port.isClosed() ? 1 : 0;
                });
    }

    @SplFunction(
            value = "stateful void getOperatorMetricValue(enum{relativeOperatorCost} name, mutable int64 value)",
            doc = "Gives 0: the cost of operators is not sampled.")
    public static void getOperatorMetricValue(int metric, LongRef value) {
        value.setLong(0);
    }

    private static long queueMetric(@Nullable QueueGauges queue, int metric) {
        if (queue == null) {
            return 0;
        }
        return switch (metric) {
            case TUPLES_DROPPED -> queue.dropped();
            case TUPLES_QUEUED -> queue.queued(null);
            case WINDOW_MARKERS_QUEUED -> queue.queued(Punctuation.WINDOW_MARKER);
            case FINAL_MARKERS_QUEUED -> queue.queued(Punctuation.FINAL_MARKER);
            case QUEUE_SIZE -> queue.capacity();
            case PEAK -> queue.peak();
            case RECENT_PEAK -> queue.recentPeak();
            case RECENT_INTERVAL -> queue.recentMillis();
            default -> queue.enqueueWaits();
        };
    }

    static PortCounters inputPort(OperatorContext context, int index) {
        return port(context.inputPorts(), "input", index);
    }

    private static PortCounters port(List<? extends PortCounters> ports, String direction, int index) {
        if (index < 0 || index >= ports.size()) {
            throw new SplException("there is no " + direction + " port " + Integer.toUnsignedString(index)
                    + "; the operator has " + ports.size());
        }
        return ports.get(index);
    }

    private static Metric metric(OperatorContext context, Object name) {
        Metric metric = context.metrics().find(name.toString());
        if (metric == null) {
            throw new SplException("the operator has no metric \"" + name + "\"; it has "
                    + context.metrics().names());
        }
        return metric;
    }
}
