package dev.splc.mqtt;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import java.util.List;

/** MQTTSource, MQTTSink, and their types and functions. */
public final class MqttToolkit implements Toolkit {
    static final String NAMESPACE = "com.ibm.streamsx.mqtt";

    @Override
    public List<PrimitiveOperator> operators() {
        return List.of(new MqttSource(), new MqttSink());
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(Toolkit.source(MqttToolkit.class, NAMESPACE, "Mqtt.spl"));
    }
}
