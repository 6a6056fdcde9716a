package dev.splc.stdlib.utility.threadedsplit;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Clock;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.Metrics;
import dev.splc.runtime.pe.OperatorContext;

/** The metrics of a ThreadedSplit. */
final class QueueMetrics {
    private static final long PERIOD_NANOS = 300_000_000_000L;
    private static final long NANOS_PER_MILLI = 1_000_000;

    private final Clock clock;
    private final Metric waits;
    private final Metric interval;
    private final Metric[] queued;
    private final Metric[] maximum;
    private final Metric[] recentMaximum;
    private final long[] periodMaximum;
    private long periodStart;
    private long recentStart;

    QueueMetrics(OperatorContext context, int ports, long capacity) {
        Metrics metrics = context.metrics();
        clock = context.clock();
        metrics.gauge("queueSize").set(capacity);
        waits = metrics.counter("nEnqueueWaits");
        interval = metrics.obtain("recentMaxItemsQueuedInterval", "", Metric.Kind.TIME);
        queued = new Metric[ports];
        maximum = new Metric[ports];
        recentMaximum = new Metric[ports];
        periodMaximum = new long[ports];
        for (int port = 0; port < ports; port++) {
            queued[port] = metrics.gauge("nItemsQueued (port " + port + ")");
            maximum[port] = metrics.gauge("maxItemsQueued (port " + port + ")");
            recentMaximum[port] = metrics.gauge("recentMaxItemsQueued (port " + port + ")");
        }
        periodStart = clock.nanoTime();
        recentStart = periodStart;
    }

    void countWait() {
        waits.increment();
    }

    void update(int port, int size) {
        if (size > queued[port].get()) {
            long now = clock.nanoTime();
            if (now - periodStart >= PERIOD_NANOS) {
                startPeriod(now);
            }
            interval.set((now - recentStart) / NANOS_PER_MILLI);
            periodMaximum[port] = Math.max(periodMaximum[port], size);
            recentMaximum[port].set(Math.max(recentMaximum[port].get(), size));
            maximum[port].set(Math.max(maximum[port].get(), size));
        }
        queued[port].set(size);
    }

    void save(BinaryWriter out) {
        out.writeLong(periodStart);
        out.writeLong(recentStart);
        for (long size : periodMaximum) {
            out.writeLong(size);
        }
    }

    void restore(BinaryReader in) {
        periodStart = in.readLong();
        recentStart = in.readLong();
        for (int port = 0; port < periodMaximum.length; port++) {
            periodMaximum[port] = in.readLong();
        }
    }

    private void startPeriod(long now) {
        recentStart = periodStart;
        periodStart = now;
        for (int port = 0; port < queued.length; port++) {
            recentMaximum[port].set(periodMaximum[port]);
            periodMaximum[port] = queued[port].get();
        }
    }
}
