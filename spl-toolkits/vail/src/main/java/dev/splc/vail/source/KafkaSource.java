package dev.splc.vail.source;

import dev.splc.kafka.client.KafkaCluster;
import dev.splc.kafka.client.KafkaReader;
import dev.splc.kafka.client.KafkaWriter;
import dev.splc.kafka.client.Offsets;
import dev.splc.kafka.client.Selection;
import dev.splc.kafka.client.Sharing;
import dev.splc.runtime.service.Retries;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.value.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** A source that is a Kafka cluster. Its settings with a dot in their names are the clients' own properties. */
public final class KafkaSource extends BrokerSource {
    private static final String CONSUMER = "consumer.";
    private static final String PRODUCER = "producer.";

    private final Map<String, String> consuming;
    private final Map<String, String> producing;
    private volatile @Nullable KafkaReader reader;
    private @Nullable KafkaWriter writer;

    private KafkaSource(Engine engine, String name, Map<String, @Nullable Object> definition) {
        super(engine, name, definition);
        String servers = String.join(",", config.texts("bootstrap.servers"));
        if (servers.isBlank() || servers.contains("@")) {
            throw config.invalid("needs HOST:PORT for bootstrap.servers");
        }
        Map<String, String> properties = new TreeMap<>(Map.of("bootstrap.servers", servers));
        for (String key : config.rest().keySet()) {
            if (key.contains(".")) {
                properties.put(key, Values.text(config.value(key)));
            }
        }
        config.finish();
        consuming = propertiesOf(CONSUMER, properties);
        producing = propertiesOf(PRODUCER, properties);
    }

    public static void support(Engine engine) {
        engine.sources().support("KAFKA", KafkaSource::new);
    }

    private static Map<String, String> propertiesOf(String prefix, Map<String, String> all) {
        Map<String, String> own = new HashMap<>();
        all.forEach((key, value) -> {
            if (key.startsWith(prefix)) {
                own.put(key.substring(prefix.length()), value);
            } else if (!key.startsWith(CONSUMER) && !key.startsWith(PRODUCER)) {
                own.putIfAbsent(key, value);
            }
        });
        return own;
    }

    @Override
    void receive(Retries retries) {
        KafkaCluster cluster = new KafkaCluster(consuming, retries);
        try (KafkaReader opened = new KafkaReader(cluster, cluster.hasGroup() ? Sharing.GROUP : Sharing.NONE)) {
            reader = opened;
            List<String> names = topics.stream()
                    .flatMap(Pattern.compile(",")::splitAsStream)
                    .map(String::strip)
                    .toList();
            opened.follow(Selection.of(names), partition -> Offsets.DEFAULT);
            subscribed();
            while (!isClosing()) {
                for (ConsumerRecord<byte[], byte[]> message : opened.receive()) {
                    if (!handOver(Objects.requireNonNullElse(message.value(), new byte[0]), message.topic())) {
                        return;
                    }
                    opened.acknowledge(
                            Map.of(new TopicPartition(message.topic(), message.partition()), message.offset() + 1));
                }
                opened.commitSoon();
            }
        }
    }

    @Override
    void send(Settings request, Retries retries) {
        String topic = request.requiredText("topic");
        Object key = request.value("key");
        byte[] payload = payloadOf(request, "value", "message");
        if (writer == null) {
            writer = new KafkaWriter(new KafkaCluster(producing, retries));
        }
        writer.send(new ProducerRecord<>(topic, key == null ? null : Payloads.write(key, null), payload), null);
        writer.flush();
    }

    @Override
    void dropSender() {
        KafkaWriter dropped = writer;
        writer = null;
        if (dropped != null) {
            dropped.close();
        }
    }

    @Override
    void wakeReceiver() {
        KafkaReader open = reader;
        if (open != null) {
            open.wake();
            open.interrupt();
        }
    }
}
