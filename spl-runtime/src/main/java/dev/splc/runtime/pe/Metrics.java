package dev.splc.runtime.pe;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The custom metrics of one operator, in the order of their creation. */
@PublicApi
public final class Metrics {
    private final Map<String, Metric> byName = new LinkedHashMap<>();

    Metrics() {}

    /** The metric of that name, which starts at zero if it is new. */
    public Metric obtain(String name, String description, Metric.Kind kind) {
        Metric metric = byName.get(name);
        if (metric == null) {
            metric = new Metric(name, description, kind);
            byName.put(name, metric);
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
