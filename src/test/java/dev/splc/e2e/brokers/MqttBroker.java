package dev.splc.e2e.brokers;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One Moquette broker for all the tests of a JVM, which keep apart by their topics. It takes anonymous clients, and one user. */
public final class MqttBroker {
    public static final String USER = "reader";
    public static final String PASSWORD = "open-sesame-42";

    private static MqttBroker shared;

    private final BrokerProcess process = new BrokerProcess("mqtt");
    private final int port = Waiting.freePort();
    private final int tlsPort = Waiting.freePort();
    private final AtomicInteger topics = new AtomicInteger();

    /** The texts that have arrived on a topic. */
    public record Listener(MqttClient client, List<String> texts) implements AutoCloseable {
        public List<String> await(int count) throws Exception {
            Waiting.until(() -> texts.size() >= count);
            return texts;
        }

        @Override
        public void close() throws MqttException {
            client.disconnectForcibly(0, 100);
            client.close();
        }
    }

    private MqttBroker() throws Exception {
        byte[] digest = MessageDigest.getInstance("SHA-256").digest(PASSWORD.getBytes(StandardCharsets.UTF_8));
        Files.writeString(
                process.folder.resolve("users"), USER + ":" + HexFormat.of().formatHex(digest) + "\n");
        Process keytool = new ProcessBuilder(
                        Path.of(Waiting.JAVA).resolveSibling("keytool").toString(),
                        "-J-XX:TieredStopAtLevel=1",
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:" + Waiting.HOST,
                        "-storepass",
                        PASSWORD,
                        "-keystore",
                        keyStore().toString())
                .start();
        assertThat(keytool.waitFor()).isZero();
        start();
    }

    public static synchronized MqttBroker shared() throws Exception {
        if (shared == null) {
            shared = new MqttBroker();
        }
        return shared;
    }

    public int port() {
        return port;
    }

    public String uri() {
        return "tcp://" + Waiting.HOST + ":" + port;
    }

    public String tlsUri() {
        return "ssl://" + Waiting.HOST + ":" + tlsPort;
    }

    /** Holds the broker's certificate, under {@link #PASSWORD}. */
    public Path keyStore() {
        return process.folder.resolve("keys.p12");
    }

    /** Kills it; {@link #start} must follow. */
    public void kill() {
        process.kill();
    }

    /** Starts it on the same ports, without sessions or retained messages. */
    public void start() throws Exception {
        // Left on, the telemetry would call the makers' server.
        process.start("""
                host %s
                port %d
                ssl_port %d
                jks_path keys.p12
                key_store_type pkcs12
                key_store_password %4$s
                key_manager_password %4$s
                allow_anonymous true
                password_file users
                persistence_enabled false
                telemetry_enabled false
                buffer_flush_millis 0
                """.formatted(Waiting.HOST, port, tlsPort, PASSWORD), tlsPort);
    }

    public String newTopic() {
        return "topic/" + topics.incrementAndGet();
    }

    /** With QoS 1. */
    public void publish(String topic, boolean retained, byte[]... payloads) throws MqttException {
        try (MqttClient client = connect()) {
            for (byte[] payload : payloads) {
                client.publish(topic, payload, 1, retained);
            }
            client.disconnect();
        }
    }

    public void publish(String topic, String... texts) throws MqttException {
        publish(
                topic,
                false,
                Stream.of(texts)
                        .map(text -> text.getBytes(StandardCharsets.UTF_8))
                        .toArray(byte[][]::new));
    }

    public Listener listen(String filter) throws MqttException {
        Listener listener = new Listener(connect(), new CopyOnWriteArrayList<>());
        listener.client().subscribe(filter, 1, (topic, message) -> listener.texts()
                .add(new String(message.getPayload(), StandardCharsets.UTF_8)));
        return listener;
    }

    private MqttClient connect() throws MqttException {
        MqttClient client = new MqttClient(uri(), MqttClient.generateClientId(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMaxInflight(1000);
        client.connect(options);
        return client;
    }
}
