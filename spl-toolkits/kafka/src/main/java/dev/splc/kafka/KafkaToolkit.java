package dev.splc.kafka;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import java.util.List;

/** KafkaConsumer, KafkaProducer, and their types and functions. */
public final class KafkaToolkit implements Toolkit {
    static final String NAMESPACE = "com.ibm.streamsx.kafka";

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new KafkaConsumer(), new KafkaProducer());
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(Toolkit.source(KafkaToolkit.class, NAMESPACE, "Kafka.spl"));
    }
}
