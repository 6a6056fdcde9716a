package dev.splc.runtime.window;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.pe.Metric;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * The window of one input port. An operator makes it when it opens, sets its policies, and from then on calls it from
 * one thread at a time.
 */
@PublicApi
public abstract class Window<T, C extends Contents<T>> {
    final OperatorContext context;
    final WindowHandler<T, C> handler;
    final Metric partitionGauge;
    ValueType<?> keyType = BooleanType.INSTANCE;
    boolean partitioned;

    Window(OperatorContext context, WindowHandler<T, C> handler, String partitionMetric) {
        this.context = context;
        this.handler = handler;
        this.partitionGauge = context.metrics().gauge(partitionMetric);
    }

    /** Gives each key, as the handler finds them, a window of its own. */
    public void partitionBy(ValueType<?> type) {
        keyType = type;
        partitioned = true;
    }

    /** Ends the window with its stream. */
    public abstract void finish();

    public abstract void save(BinaryWriter out);

    /** Reads what {@link #save} wrote into a new window with the same policies. Timers restore themselves. */
    public abstract void restore(BinaryReader in);

    final Object keyOf(T tuple) {
        return partitioned ? handler.partitionKey(tuple) : true;
    }

    final @Nullable Partition<C> find(KeyTable<Partition<C>> table, Object key) {
        return partitioned ? table.find(key) : table.first();
    }

    static String tuples(long count) {
        return count == 1 ? "1 tuple" : count + " tuples";
    }
}
