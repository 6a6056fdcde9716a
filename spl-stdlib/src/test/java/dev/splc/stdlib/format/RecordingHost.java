package dev.splc.stdlib.format;

import dev.splc.runtime.pe.MeasuredFile;
import dev.splc.stdlib.format.io.AdapterHost;
import dev.splc.stdlib.format.io.NameService;
import java.io.Closeable;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A host for readers and writers alone, which notes what they report. */
final class RecordingHost implements AdapterHost {
    final List<String> warnings = new ArrayList<>();
    final Map<String, Long> metrics = new HashMap<>();

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void count(String metric, long amount) {
        metrics.merge(metric, amount, Long::sum);
    }

    @Override
    public void setGauge(String metric, long value) {
        metrics.put(metric, value);
    }

    @Override
    public boolean isRunning() {
        return true;
    }

    @Override
    public boolean sleep(double seconds) {
        return true;
    }

    @Override
    public long nanoTime() {
        return 0;
    }

    @Override
    public void reading(Path path, MeasuredFile file) {}

    @Override
    public void beginBlocking() {}

    @Override
    public void endBlocking() {}

    @Override
    public void onShutdown(Closeable action) {}

    @Override
    public ZonedDateTime now() {
        throw new UnsupportedOperationException();
    }

    @Override
    public Path resolve(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public OutputStream standardOutput() {
        throw new UnsupportedOperationException();
    }

    @Override
    public NameService names() {
        throw new UnsupportedOperationException();
    }
}
