package dev.splc.e2e.kafka;

import static dev.splc.e2e.kafka.Programs.graph;
import static dev.splc.e2e.kafka.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import com.palantir.javapoet.CodeBlock;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.frontend.model.InputModel;
import dev.splc.frontend.model.OperatorModel;
import dev.splc.kafka.client.KafkaCluster;
import dev.splc.kafka.client.TransactionalWriter;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.service.Retries;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 400, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExactlyOnceTest {
    private static final String NUMBERS = """
            @consistent(trigger = operatorDriven)
            stream<rstring message> Made = Beacon() { param iterations: 45; triggerCount: 10u; output Made: message = (rstring)IterationCount(); }
            """;

    private static KafkaBroker broker;

    /** Ends the first run when it hears that checkpoint 2 is stored. Operators hear that in the order of the graph. */
    private static final class Crash implements Toolkit, PrimitiveOperator {
        @Override
        public List<PrimitiveOperator> operators() {
            return List.of(this);
        }

        @Override
        public OperatorModel model() {
            return OperatorModel.builder("probe", "Crash", "")
                    .input(InputModel.of(""))
                    .build();
        }

        @Override
        public void generate(OperatorBuilder operator) {
            operator.onCheckpointComplete(CodeBlock.of(
                    "if ($1L.recovery().sequenceId() == 2 && $1L.recovery().relaunchCount() == 0) throw new $2T(\"crash\");\n",
                    operator.context(),
                    SplException.class));
        }
    }

    @BeforeAll
    static void start() throws Exception {
        broker = KafkaBroker.shared();
    }

    @Test
    void aRegionThatResetsRepeatsNothing() throws Exception {
        String in = broker.newTopic(2);
        String out = broker.newTopic(1);
        broker.write(in, 2, numbers(0, 50));
        Outcome outcome = graph("""
                @consistent(trigger = operatorDriven)
                stream<rstring message> In = KafkaConsumer() { param KAFKA; topic: "%s"; groupId: "region"; triggerCount: 7; }
                stream<In> Counted = Custom(In) { logic state: mutable int32 n = 0; onTuple In: {
                  submit(In, Counted);
                  if (++n == 17 * (1 + (int32)getRelaunchCount()) && n < 40) abort();
                  if (n == 50) shutdownPE();
                } }
                () as Write = KafkaProducer(Counted) { param KAFKA; topic: "%s"; consistentRegionPolicy: Transactional; }
                """.formatted(in, out)).run().assertSuccess();
        assertThat(outcome.stderr()).contains("abort");
        assertThat(broker.read(out)).containsExactlyInAnyOrderElementsOf(numbers(0, 50));
        assertThat(broker.committed("region")).isEqualTo(50);
    }

    @Test
    void aCrashAfterTheCheckpointIsStoredNeitherLosesNorRepeats() throws Exception {
        for (boolean isBeforeCommit : List.of(true, false)) {
            String topic = broker.newTopic(1);
            String crash = "@autonomous () as Fail = probe::Crash(Made) {}\n";
            try (Reruns runs = new Reruns(graph((isBeforeCommit ? crash : "") + NUMBERS
                            + "() as Write = KafkaProducer(Made) { param KAFKA; topic: \"" + topic + "\"; }"
                            + (isBeforeCommit ? "" : crash))
                    .toolkit(new Crash())
                    .arguments("--checkpoint-dir", "saved"))) {
                runs.run().assertFailure("crash");
                assertThat(broker.read(topic)).isEqualTo(numbers(0, isBeforeCommit ? 10 : 20));
                runs.run().assertSuccess();
                Waiting.until(() -> broker.read(topic).size() >= 45);
                assertThat(broker.read(topic)).isEqualTo(numbers(0, 45));
            }
        }
    }

    @Test
    void aRunThatCannotResumeCommitsItsRestAtShutdown() throws Exception {
        String topic = broker.newTopic(1);
        graph(NUMBERS.replace("iterations: 45", "period: 1.0")
                        + "() as Write = KafkaProducer(Made) { param KAFKA; topic: \"" + topic + "\"; }")
                .arguments("--kill-after", "44.5")
                .run()
                .assertSuccess();
        Waiting.until(() -> broker.read(topic).size() >= 45);
        assertThat(broker.read(topic)).isEqualTo(numbers(0, 45));
    }

    @Test
    void aCompletionThatComesLateCommitsOnlyWhatItCovers() throws Exception {
        String topic = broker.newTopic(1);
        BinaryWriter second = new BinaryWriter();
        try (TransactionalWriter writer = newWriter()) {
            writer.send(message(topic, "0"));
            writer.save(new BinaryWriter(), 1);
            writer.send(message(topic, "1"));
            writer.save(second, 2);
            writer.send(message(topic, "dropped"));
            writer.save(new BinaryWriter(), 3);
            writer.complete(1);
        }
        Waiting.until(() -> !broker.read(topic).isEmpty());
        assertThat(broker.read(topic)).containsExactly("0");
        for (int restores = 0; restores < 2; restores++) {
            try (TransactionalWriter writer = newWriter()) {
                writer.restore(new BinaryReader(second.toBytes()), 2);
                writer.complete(2);
                writer.send(message(topic, "2"));
                writer.save(new BinaryWriter(), 3);
                writer.complete(restores == 0 ? 2 : 4);
            }
        }
        Waiting.until(() -> broker.read(topic).contains("2"));
        assertThat(broker.read(topic)).isEqualTo(numbers(0, 3));
    }

    private static TransactionalWriter newWriter() {
        return new TransactionalWriter(new KafkaCluster(
                Map.of("bootstrap.servers", broker.address()), new Retries(5, 30_000, warning -> {}, () -> false)));
    }

    private static ProducerRecord<byte[], byte[]> message(String topic, String text) {
        return new ProducerRecord<>(topic, text.getBytes(StandardCharsets.UTF_8));
    }
}
