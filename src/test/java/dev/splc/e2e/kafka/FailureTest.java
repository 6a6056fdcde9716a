package dev.splc.e2e.kafka;

import static dev.splc.e2e.kafka.Programs.withoutBroker;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FailureTest {
    private static final String RETRIES = "KAFKA; topic: \"t\"; reconnectionBound: 1; reconnectionInterval: 1.0;";
    private static final String READ = "stream<rstring message> In = KafkaConsumer() { param " + RETRIES + " }";
    private static final String WRITE =
            "stream<rstring message> Made = Beacon() { param iterations: 1; } () as Write = KafkaProducer(Made) { param "
                    + RETRIES + " }";

    @Test
    void anUnreachableClusterIsNamedAndRetriedSoOften() throws Exception {
        String address = Waiting.HOST + ":" + Waiting.freePort();
        for (String graph : List.of(READ, WRITE, "@consistent(trigger = periodic, period = 9.0)" + WRITE)) {
            withoutBroker(graph)
                    .file("etc/kafka.properties", "bootstrap.servers=" + address)
                    .run()
                    .assertFailure("cannot reach Kafka at " + address, "retry 1 of 1", "gave up after 2 attempts");
        }
    }

    @Test
    void noMessageHoldsAPassword() throws Exception {
        String login = "bootstrap.servers=" + KafkaBroker.shared().saslAddress()
                + "\nsecurity.protocol=SASL_PLAINTEXT\nsasl.mechanism=PLAIN\n"
                + "sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username=\"reader\" ";
        Map<String, String> cases = Map.of(
                login + "password=\"hush hush\";",
                "Authentication failed",
                login + "password=two hush;",
                "sasl.jaas.config is malformed",
                "bootstrap.servers=me:hush@" + KafkaBroker.shared().address(),
                "credentials belong in sasl.jaas.config",
                "ssl.key.password=hush",
                "lack bootstrap.servers");
        try (Reruns runs = new Reruns(withoutBroker(READ.replace("1.0", "30.0")).file("etc/kafka.properties", ""))) {
            for (Map.Entry<String, String> each : cases.entrySet()) {
                Files.writeString(runs.path("etc/kafka.properties"), each.getKey());
                Outcome outcome = runs.run("--verbose", "--log-level", "trace");
                assertThat(outcome.status()).isEqualTo(1);
                assertThat(outcome.stderr()).contains(each.getValue()).doesNotContain("hush");
            }
            Files.delete(runs.path("etc/kafka.properties"));
            runs.run().assertFailure("Main.spl:1", "propertiesFile names \"etc/kafka.properties\", but there is no");
        }
    }

    @Test
    void whatIsNotSupportedOrDoesNotFitIsACompileError() {
        assertThat(withoutBroker("""
                stream<rstring message> A = KafkaConsumer() { param topic: "t"; }
                stream<rstring message> B = KafkaConsumer() { param KAFKA; sslDebug: true; vmArg: "-Xmx1g"; }
                stream<boolean message, rstring offset> C = KafkaConsumer() { param KAFKA; topic: "t"; pattern: "t"; outputKeyAttributeName: "id"; }
                stream<rstring message> D = KafkaConsumer(C) { param KAFKA; startPosition: Time; startOffset: 1l; triggerCount: 1; }
                stream<rstring a, rstring b> E = KafkaProducer(A) { param KAFKA; consistentRegionPolicy: Transactional; }
                """).check())
                .contains(
                        "needs the parameter `propertiesFile`",
                        "`sslDebug` is not supported",
                        "`vmArg` is not supported",
                        "needs the parameter `topic` or `pattern`",
                        "type boolean, which cannot hold a Kafka message",
                        "type rstring, which cannot hold a Kafka offset",
                        "`pattern` cannot be given beside `topic`",
                        "no attribute `id` for the key",
                        "takes tuples of one string",
                        "needs the parameter `startTime`",
                        "`startOffset` has no effect",
                        "`triggerCount` has no effect",
                        "the input has no attribute `topic`",
                        "and one string",
                        "cannot have an output port");
    }
}
