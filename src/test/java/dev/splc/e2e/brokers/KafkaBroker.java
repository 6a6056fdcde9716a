package dev.splc.e2e.brokers;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** One Kafka broker in KRaft mode for all the tests of a JVM, which keep apart by their topics. It is reached with Kafka's own clients. */
public final class KafkaBroker {
    public static final String USER = "reader";
    public static final String PASSWORD = "open-sesame-41";

    private static KafkaBroker shared;

    private final BrokerProcess process = new BrokerProcess("kafka");
    private final int port = Waiting.freePort();
    private final int saslPort = Waiting.freePort();
    private final int controllerPort = Waiting.freePort();
    private final AtomicInteger topics = new AtomicInteger();
    private Admin admin;

    private KafkaBroker() throws Exception {
        start();
    }

    public static synchronized KafkaBroker shared() throws Exception {
        if (shared == null) {
            shared = new KafkaBroker();
        }
        return shared;
    }

    /** For {@code bootstrap.servers}. */
    public String address() {
        return Waiting.HOST + ":" + port;
    }

    /** Takes SASL_PLAINTEXT with the mechanism PLAIN, {@link #USER} and {@link #PASSWORD}. */
    public String saslAddress() {
        return Waiting.HOST + ":" + saslPort;
    }

    /** Kills it; {@link #start} must follow. */
    public void kill() {
        admin.close(Duration.ZERO);
        process.kill();
    }

    /** Starts it on the same ports and data. */
    public void start() throws Exception {
        process.start("""
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@%1$s:%4$d
                controller.listener.names=CONTROLLER
                listeners=PLAINTEXT://%1$s:%2$d,SASL_PLAINTEXT://%1$s:%3$d,CONTROLLER://%1$s:%4$d
                listener.security.protocol.map=PLAINTEXT:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT
                sasl.enabled.mechanisms=PLAIN
                listener.name.sasl_plaintext.plain.sasl.jaas.config=\
                org.apache.kafka.common.security.plain.PlainLoginModule required user_%5$s="%6$s";
                log.dirs=data
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                transaction.state.log.num.partitions=1
                group.initial.rebalance.delay.ms=0
                broker.heartbeat.interval.ms=500
                broker.session.timeout.ms=6000
                log.cleaner.dedupe.buffer.size=2097152
                log.retention.ms=-1
                """.formatted(Waiting.HOST, port, saslPort, controllerPort, USER, PASSWORD), port);
        admin = Admin.create(Map.of("bootstrap.servers", address(), "default.api.timeout.ms", 150_000));
        Waiting.until(() -> !admin.describeCluster().nodes().get().isEmpty());
    }

    /** Creates a topic, and returns its name. */
    public String newTopic(int partitions) throws Exception {
        String name = "topic-" + topics.incrementAndGet();
        admin.createTopics(List.of(new NewTopic(name, partitions, (short) 1)))
                .all()
                .get();
        awaitPartitions(name, partitions);
        return name;
    }

    public void growTopic(String topic, int partitions) throws Exception {
        admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(partitions)))
                .all()
                .get();
        awaitPartitions(topic, partitions);
    }

    public void deleteBefore(String topic, int partition, long offset) throws Exception {
        admin.deleteRecords(Map.of(new TopicPartition(topic, partition), RecordsToDelete.beforeOffset(offset)))
                .all()
                .get();
    }

    /** The sum of the group's offsets. */
    public long committed(String group) throws Exception {
        return admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata().get().values().stream()
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }

    /** Deals the texts out to the first so many partitions in turn. */
    public void write(String topic, int partitions, List<String> texts) throws Exception {
        write(IntStream.range(0, texts.size())
                .mapToObj(i -> new ProducerRecord<byte[], byte[]>(
                        topic, i % partitions, null, texts.get(i).getBytes(StandardCharsets.UTF_8)))
                .toList());
    }

    public void write(List<ProducerRecord<byte[], byte[]>> messages) throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address()), new ByteArraySerializer(), new ByteArraySerializer())) {
            for (Future<RecordMetadata> sent :
                    messages.stream().map(producer::send).toList()) {
                sent.get();
            }
        }
    }

    /** The committed messages so far, as text. */
    public List<String> read(String topic) {
        return records(topic).stream()
                .map(message -> new String(message.value(), StandardCharsets.UTF_8))
                .toList();
    }

    /** The committed messages so far, partition by partition. */
    public List<ConsumerRecord<byte[], byte[]>> records(String topic) {
        List<ConsumerRecord<byte[], byte[]>> messages = new ArrayList<>();
        try (var consumer = newConsumer()) {
            for (int index = 0; index < consumer.partitionsFor(topic).size(); index++) {
                TopicPartition partition = new TopicPartition(topic, index);
                consumer.assign(List.of(partition));
                long end = consumer.endOffsets(List.of(partition)).get(partition);
                while (consumer.position(partition) < end) {
                    consumer.poll(Duration.ofMillis(50)).forEach(messages::add);
                }
            }
        }
        return messages;
    }

    private void awaitPartitions(String topic, int count) throws Exception {
        try (var consumer = newConsumer()) {
            Waiting.until(() -> consumer.partitionsFor(topic).size() == count);
            consumer.endOffsets(List.of(new TopicPartition(topic, count - 1)));
        }
    }

    private KafkaConsumer<byte[], byte[]> newConsumer() {
        return new KafkaConsumer<>(
                Map.of(
                        "bootstrap.servers",
                        address(),
                        "isolation.level",
                        "read_committed",
                        "auto.offset.reset",
                        "earliest",
                        "allow.auto.create.topics",
                        false,
                        "fetch.max.wait.ms",
                        20),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
    }
}
