package dev.splc.e2e.mqtt;

import static dev.splc.e2e.mqtt.Programs.graph;
import static dev.splc.e2e.mqtt.Programs.numbers;
import static dev.splc.e2e.mqtt.Programs.print;
import static dev.splc.e2e.mqtt.Programs.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.MqttBroker;
import dev.splc.e2e.brokers.RunningJar;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConnectionTest {
    private static final String PATIENT = "qos: 1; period: 100l; reconnectionBound: -1;";

    private static MqttBroker broker;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws Exception {
        broker = MqttBroker.shared();
    }

    @Test
    void anUnreachableServerIsNamedAndRetriedSoOften() throws Exception {
        String uri = "tcp://" + Waiting.HOST + ":" + Waiting.freePort();
        String server = "serverURI: \"" + uri + "\"; reconnectionBound: 2; period: 10l;";
        for (String graph : List.of(
                "stream<rstring data> In = MQTTSource() { param topics: \"t\"; " + server + " }",
                numbers(1) + "() as Write = MQTTSink(Made) { param topic: \"t\"; " + server + " }")) {
            Programs.withoutBroker(graph)
                    .run()
                    .assertFailure(
                            "cannot reach the MQTT server at " + uri, "retry 2 of 2", "gave up after 3 attempts");
        }
    }

    @Test
    void itLogsInOverTlsAndNoMessageHoldsAPassword() throws Exception {
        String login = "serverURI: getSubmissionTimeValue(\"uri\", \"" + broker.tlsUri()
                + "\"); appConfigName: \"login\"; userPropName: \"who\"; passwordPropName: \"secret\";"
                + " trustStore: \"etc/trust.p12\"; trustStorePassword: getSubmissionTimeValue(\"store\", \""
                + MqttBroker.PASSWORD + "\"); qos: 1;";
        String topic = broker.newTopic();
        try (Reruns runs = new Reruns(graph(numbers(1) + "() as Write = MQTTSink(Made) { param topic: \"" + topic
                        + "\"; " + login + " }" + "stream<rstring data> In = MQTTSource() { param topics: \"" + topic
                        + "\"; " + login + " }" + print("data", 1))
                .file("etc/trust.p12", Files.readAllBytes(broker.keyStore()))
                .file("etc/login.properties", "who=" + MqttBroker.USER + "\nsecret=" + MqttBroker.PASSWORD))) {
            assertThat(runs.run().lines()).containsExactly("0");
            Files.writeString(runs.path("etc/login.properties"), "who=" + MqttBroker.USER + "\nsecret=hush");
            for (Map.Entry<String, String> each : Map.of(
                            "--resilient",
                            "refuses the connection",
                            "store=hush",
                            "trustStorePassword is wrong",
                            "uri=ssl://me:hush@" + Waiting.HOST,
                            "may not hold credentials")
                    .entrySet()) {
                Outcome outcome = runs.run("--verbose", "--log-level", "trace", each.getKey());
                assertThat(outcome.status()).isEqualTo(1);
                assertThat(outcome.stderr()).contains(each.getValue()).doesNotContain("hush", MqttBroker.PASSWORD);
            }
        }
    }

    @Test
    void aJarAloneLosesNothingToACutAndGoesOnAfterABrokerRestart() throws Exception {
        String in = broker.newTopic();
        String out = broker.newTopic();
        try (Relay toSource = new Relay(broker.port());
                Relay toSink = new Relay(broker.port())) {
            Path jar = graph("""
                    stream<rstring data> In = MQTTSource() { param serverURI: "%2$s"; topics: "%3$s"; %1$s }
                    () as Write = MQTTSink(In) { param serverURI: "%4$s"; topic: "%5$s"; %1$s }
                    () as Stop = Custom(In) { logic onTuple In: if (data == "last") shutdownPE(); }
                    """.formatted(PATIENT, toSource.uri(), in, toSink.uri(), out))
                    .build(folder.resolve("app.jar"));
            broker.publish(in, true, new byte[] {'0'});
            try (MqttBroker.Listener copies = broker.listen(out);
                    RunningJar application = new RunningJar(jar)) {
                application.await(() -> copies.texts().contains("0"));
                assertThat(application.output()).isEmpty();
                toSource.cut();
                toSink.cut();
                application.awaitOutput("cannot reach the MQTT server at " + toSource.uri());
                broker.publish(in, upTo(40).subList(1, 40).toArray(String[]::new));
                toSource.mend();
                application.awaitOutput("cannot reach the MQTT server at " + toSink.uri());
                toSink.mend();
                application.await(() -> copies.texts().containsAll(upTo(40)));

                toSource.cut();
                broker.kill();
                broker.start();
                try (MqttBroker.Listener later = broker.listen(out)) {
                    broker.publish(in, true, "last".getBytes(StandardCharsets.UTF_8));
                    toSource.mend();
                    assertThat(application.awaitSuccess()).contains("has not kept the session");
                    Waiting.until(() -> later.texts().contains("last"));
                }
            }
        }
    }
}
