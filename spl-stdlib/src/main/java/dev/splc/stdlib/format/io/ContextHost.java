package dev.splc.stdlib.format.io;

import dev.splc.runtime.pe.MeasuredFile;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import java.io.Closeable;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Serves an adapter from its operator's context. */
public final class ContextHost implements AdapterHost {
    private final OperatorContext context;

    public ContextHost(OperatorContext context) {
        this.context = context;
    }

    @Override
    public boolean isRunning() {
        return !context.isShutdown();
    }

    @Override
    public boolean sleep(double seconds) {
        return context.sleep(seconds);
    }

    @Override
    public long nanoTime() {
        return context.clock().nanoTime();
    }

    @Override
    public ZonedDateTime now() {
        return Instant.ofEpochSecond(0, context.clock().epochNanos()).atZone(context.zone());
    }

    @Override
    public Path resolve(String name) {
        return context.resolveData(name);
    }

    @Override
    public OutputStream standardOutput() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                context.standardOutput().write(bytes, offset, offset + length);
            }

            @Override
            public void flush() {
                context.standardOutput().flush();
            }
        };
    }

    @Override
    public void warn(String message) {
        context.warn(message);
    }

    @Override
    public void count(String metric, long amount) {
        Metric counter = context.metrics().counter(metric);
        counter.set(counter.get() + amount);
    }

    @Override
    public void setGauge(String metric, long value) {
        context.metrics().gauge(metric).set(value);
    }

    @Override
    public void reading(Path path, @Nullable MeasuredFile file) {
        context.metrics().reading(path, file);
    }

    @Override
    public void beginBlocking() {
        context.beginBlocking();
    }

    @Override
    public void endBlocking() {
        context.endBlocking();
    }

    @Override
    public void onShutdown(Closeable action) {
        context.onShutdown(action);
    }

    @Override
    public NameService names() {
        return new NameService(context);
    }
}
