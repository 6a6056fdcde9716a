package dev.splc.flink.exchange;

import dev.splc.kafka.run.KafkaSink;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import dev.splc.runtime.value.TupleType;
import dev.splc.stdlib.exchange.ExportProperties;
import dev.splc.stdlib.exchange.LoggedExport;
import org.jspecify.annotations.Nullable;

/** The run-time part of Export on a cluster. Under checkpoints it writes in transactions, as KafkaProducer does. */
public final class KafkaExporter {
    private static final int ONLY_PARTITION = 0;
    private static final long NOW = -1;

    private final LoggedExport stream;
    private final String topic;
    private final KafkaSink sink;

    /** The timer is to call the sink's {@code confirm}. */
    public KafkaExporter(
            OperatorContext context,
            TupleType<?> type,
            RString streamId,
            @Nullable ExportProperties properties,
            boolean allowsFilters,
            Timer confirmation) {
        stream = new LoggedExport(
                context, type, streamId, properties == null ? ExportProperties.NONE : properties, allowsFilters);
        topic = Topics.of(context.applicationScope(), context.applicationName(), streamId.toString());
        sink = new KafkaSink(context, Topics.cluster(context), confirmation, true);
    }

    /** Null sends a window marker. */
    public void send(@Nullable Tuple tuple) {
        sink.send(topic, ONLY_PARTITION, NOW, stream.key(), stream.value(tuple), null);
    }

    public KafkaSink sink() {
        return sink;
    }
}
