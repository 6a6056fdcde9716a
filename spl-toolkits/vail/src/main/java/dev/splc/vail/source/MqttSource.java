package dev.splc.vail.source;

import dev.splc.mqtt.client.Message;
import dev.splc.mqtt.client.MqttPublisher;
import dev.splc.mqtt.client.MqttServer;
import dev.splc.mqtt.client.MqttSubscriber;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.Retries;
import dev.splc.vail.engine.Engine;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A source that is an MQTT server. */
public final class MqttSource extends BrokerSource {
    private static final List<String> QOS_NAMES = List.of("AT_MOST_ONCE", "AT_LEAST_ONCE", "EXACTLY_ONCE");
    private static final int QUEUE_SIZE = 100;

    private final MqttServer receiving;
    private final MqttServer sending;
    private final int qos;
    private @Nullable MqttPublisher publisher;

    private MqttSource(Engine engine, String name, Map<String, @Nullable Object> definition) {
        super(engine, name, definition);
        qos = qos(config, 1);
        receiving = server().clientId(Objects.requireNonNullElse(config.text("clientId"), ""));
        sending = server();
        config.finish();
    }

    public static void support(Engine engine) {
        engine.sources().support("MQTT", MqttSource::new);
    }

    private MqttServer server() {
        List<String> uris = config.texts("serverURIs", "serverURI", "uri");
        if (uris.size() != 1) {
            throw config.invalid("needs one server in serverURIs");
        }
        try {
            return new MqttServer(uris.get(0))
                    .credentials(
                            Objects.requireNonNullElse(config.text("username"), ""),
                            Objects.requireNonNullElse(config.text("password"), ""))
                    .keepAlive(config.whole("keepAliveInterval", 0, 0xFFFF, MqttServer.DEFAULT_KEEP_ALIVE_SECONDS))
                    .timeout(config.seconds("connectionTimeout", Duration.ofSeconds(10))
                            .toMillis());
        } catch (SplException e) {
            throw config.invalid("is wrong: " + e.getMessage());
        }
    }

    private static int qos(Settings settings, int omitted) {
        int named = settings.value("qos") instanceof String text ? QOS_NAMES.indexOf(text) : -1;
        return named >= 0 ? named : settings.whole("qos", 0, 2, omitted);
    }

    @Override
    void receive(Retries retries) {
        try (MqttSubscriber subscriber = new MqttSubscriber(receiving, retries, QUEUE_SIZE)) {
            subscriber.subscribe(topics.stream().distinct().collect(Collectors.toMap(topic -> topic, topic -> qos)));
            subscriber.connect();
            subscribed();
            Message message = subscriber.receive();
            while (message != null && handOver(message.payload(), message.topic())) {
                message = subscriber.receive();
            }
        }
    }

    @Override
    void send(Settings request, Retries retries) {
        String topic = request.requiredText("topic");
        int wanted = qos(request, qos);
        boolean retained = request.truth("retained", "retain");
        byte[] payload = payloadOf(request, "message");
        if (publisher == null) {
            publisher = new MqttPublisher(sending, retries);
        }
        publisher.publish(topic, payload, wanted, retained);
        publisher.flush();
    }

    @Override
    void dropSender() {
        MqttPublisher dropped = publisher;
        publisher = null;
        if (dropped != null) {
            dropped.close();
        }
    }

    @Override
    void wakeReceiver() {
        // The subscriber looks at its retries several times a second.
    }
}
