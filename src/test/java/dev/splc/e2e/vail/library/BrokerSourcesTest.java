package dev.splc.e2e.vail.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.brokers.MqttBroker;
import dev.splc.e2e.brokers.RunningJar;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.vail.Vail;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerSourcesTest {
    private static final String ECHO = """
            RULE echo WHEN EVENT OCCURS ON "/sources/Broker"
            PUBLISH { message: [event.value, event.topic] } TO SOURCE Broker USING { topic: "%s"%s }
            """;

    @TempDir
    Path folder;

    private static Vail with(String program, String kind, String config) {
        return Vail.program(program)
                .file(
                        "sources.json",
                        "{\"name\": \"Broker\", \"type\": \"%s\", \"config\": {%s}}".formatted(kind, config));
    }

    @Test
    void mqttMessagesComeAndGo() throws Exception {
        MqttBroker broker = MqttBroker.shared();
        String in = broker.newTopic();
        String out = broker.newTopic();
        broker.publish(in + "/a", true, "{\"n\": 1}".getBytes(StandardCharsets.UTF_8));
        Path jar = with(
                        ECHO.formatted(out, ", qos: 2"),
                        "MQTT",
                        "\"serverURIs\": [\"%s\"], \"topics\": [\"%s/+\"], \"qos\": \"AT_LEAST_ONCE\", \"username\": \"%s\", \"password\": \"%s\""
                                .formatted(broker.uri(), in, MqttBroker.USER, MqttBroker.PASSWORD))
                .spl()
                .build(folder.resolve("mqtt.jar"));
        try (MqttBroker.Listener listener = broker.listen(out);
                RunningJar running = new RunningJar(jar)) {
            running.await(() -> !listener.texts().isEmpty());
            broker.publish(in + "/b", "plain words");
            assertThat(listener.await(2))
                    .containsExactly("[{\"n\":1},\"" + in + "/a\"]", "[\"plain words\",\"" + in + "/b\"]");
            assertThat(running.output()).doesNotContain(MqttBroker.PASSWORD, "WARN", "ERROR");
        }
    }

    @Test
    void kafkaMessagesComeAndGoAndAreCommitted() throws Exception {
        KafkaBroker broker = KafkaBroker.shared();
        String in = broker.newTopic(1);
        String out = broker.newTopic(1);
        broker.write(in, 1, List.of("1", "not JSON", "2"));
        Path jar = with(
                        ECHO.formatted(out, ", key: \"k\""),
                        "KAFKA",
                        "\"bootstrap.servers\": \"%s\", \"consumer.topics\": \"%s\", \"consumer.group.id\": \"vail\", \"consumer.auto.offset.reset\": \"earliest\", \"contentType\": \"application/json\", \"retries\": 60"
                                .formatted(broker.address(), in))
                .spl()
                .build(folder.resolve("kafka.jar"));
        try (RunningJar running = new RunningJar(jar)) {
            running.await(() -> broker.committed("vail") == 3);
            running.awaitOutput("a message of the source Broker on " + in + ": the text is not JSON");
        }
        assertThat(broker.read(out)).containsExactly("[1,\"" + in + "\"]", "[2,\"" + in + "\"]");
        assertThat(broker.records(out).get(0).key()).asString().isEqualTo("k");
    }

    @Test
    void aSubscriptionThatGivesUpEndsTheRun() throws IOException {
        int closed = Waiting.freePort();
        Outcome outcome = with(
                        ECHO.formatted("out", ""),
                        "MQTT",
                        "\"serverURIs\": \"tcp://127.0.0.1:%d\", \"topics\": \"in\", \"username\": \"u\", \"password\": \"open-sesame\", \"retries\": 1, \"retryPeriod\": 0"
                                .formatted(closed))
                .spl()
                .realClock()
                .arguments("--listen", "0")
                .run();
        outcome.assertFailure("the source Broker", "127.0.0.1:" + closed, "retry 1 of 1", "gave up after 2 attempts");
        assertThat(outcome.stderr()).doesNotContain("open-sesame");
    }

    @Test
    void aFailedPublishIsAnErrorOfItsStatement() throws IOException {
        int closed = Waiting.freePort();
        String log = Vail.statements("""
                PUBLISH { message: 1 } TO SOURCE Mqtt USING { topic: "t" }
                RULE kafka WHEN EVENT OCCURS ON "/topics/next"
                try { SELECT FROM SOURCE Kafka } catch (e) { log.info(e.message) }
                try { PUBLISH { value: 1 } TO SOURCE Kafka } catch (e) { log.info(e.message) }
                PUBLISH { value: 1, topic: "t" } TO SOURCE Kafka
                """)
                .file("sources.json", """
                        {"name": "Mqtt", "type": "MQTT", "config": {"serverURIs": "tcp://127.0.0.1:%1$d", "retries": 0}}
                        {"name": "Kafka", "type": "KAFKA", "config": {"bootstrap.servers": "127.0.0.1:%1$d", "retries": 0, "retryPeriod": 0}}
                        """.formatted(closed))
                .event(1, "/next", "1")
                .run()
                .log();
        assertThat(log)
                .containsSubsequence(
                        "main.vail:1",
                        "cannot reach the MQTT server at tcp://127.0.0.1:" + closed,
                        "has nothing to SELECT",
                        "needs topic",
                        "main.vail:5",
                        "cannot reach Kafka at 127.0.0.1:" + closed);
    }
}
