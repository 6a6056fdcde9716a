package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The custom metrics of one operator, in the order of their creation, and how far it is through its input file. */
@PublicApi
public final class Metrics {
    private final Map<String, Metric> byName = new LinkedHashMap<>();
    private volatile @Nullable Path inputPath;
    private volatile @Nullable MeasuredFile inputFile;

    Metrics() {}

    /** The metric of that name, which starts at zero if it is new. */
    public Metric obtain(String name, String description, Metric.Kind kind) {
        Metric metric = byName.get(name);
        if (metric == null) {
            metric = new Metric(name, description, kind);
            synchronized (this) {
                byName.put(name, metric);
            }
        }
        return metric;
    }

    public Metric counter(String name) {
        return obtain(name, "", Metric.Kind.COUNTER);
    }

    public Metric gauge(String name) {
        return obtain(name, "", Metric.Kind.GAUGE);
    }

    public @Nullable Metric find(String name) {
        return byName.get(name);
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    /** Unlike the other ways to find metrics, this one is open to any thread. */
    public synchronized List<Metric> all() {
        return List.copyOf(byName.values());
    }

    /** Says what the operator reads from now on, for reports of progress. The file is null if it has no known end. */
    public void reading(Path path, @Nullable MeasuredFile file) {
        inputFile = file;
        inputPath = path;
    }

    public @Nullable Path inputPath() {
        return inputPath;
    }

    public @Nullable MeasuredFile inputFile() {
        return inputFile;
    }

    void save(BinaryWriter out) {
        out.writeInt(byName.size());
        for (Metric metric : byName.values()) {
            out.writeUString(metric.name());
            out.writeUString(metric.description());
            out.writeUString(metric.kind().name());
            out.writeLong(metric.get());
        }
    }

    void restore(BinaryReader in) {
        for (int left = in.readInt(); left > 0; left--) {
            obtain(in.readUString(), in.readUString(), Metric.Kind.valueOf(in.readUString()))
                    .set(in.readLong());
        }
    }
}
