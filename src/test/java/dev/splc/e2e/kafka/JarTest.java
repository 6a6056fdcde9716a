package dev.splc.e2e.kafka;

import static dev.splc.e2e.kafka.Programs.graph;
import static dev.splc.e2e.kafka.Programs.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.brokers.RunningJar;
import dev.splc.e2e.brokers.Waiting;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Applications in a JVM of their own, with nothing but their jar. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarTest {
    @TempDir
    Path folder;

    private Path build(String graph, String properties) throws Exception {
        Files.writeString(Files.createDirectory(folder.resolve("etc")).resolve("kafka.properties"), properties);
        return graph(graph).build(folder.resolve("app.jar"));
    }

    @Test
    void itCarriesEveryCodecAndLogsInSilently() throws Exception {
        KafkaBroker broker = KafkaBroker.shared();
        String topic = broker.newTopic(1);
        String writers = Stream.of("gzip", "snappy", "lz4", "zstd")
                .map(codec ->
                        "() as %1$s = KafkaProducer(Made) { param KAFKA; topic: \"%2$s\"; properties: \"compression.type=%1$s\"; }\n"
                                .formatted(codec, topic))
                .collect(Collectors.joining());
        Path jar = build(
                "stream<rstring message> Made = Beacon() { param iterations: 1; output Made: message = \"packed\"; }"
                        + writers + "stream<rstring message> In = KafkaConsumer() { param KAFKA; topic: \"" + topic
                        + "\"; }" + Programs.print("message", 4),
                """
                bootstrap.servers=%s
                security.protocol=SASL_PLAINTEXT
                sasl.mechanism=PLAIN
                sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required username="%s" password="%s";
                partitioner.class=org.apache.kafka.clients.producer.RoundRobinPartitioner
                """.formatted(broker.saslAddress(), KafkaBroker.USER, KafkaBroker.PASSWORD));
        try (RunningJar application = new RunningJar(jar, "--log-level", "trace")) {
            assertThat(application.awaitSuccess()).isEqualTo("packed\n".repeat(4));
        }
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .noneMatch(
                            name -> name.matches(
                                    "(org/antlr|com/palantir|org/eclipse|dev/splc/(frontend|codegen)|aix)/.*|.*/KafkaAdminClient.class"));
        }
    }

    @Test
    void killedAndThroughABrokerRestartItWritesEachMessageOnce() throws Exception {
        KafkaBroker broker = KafkaBroker.shared();
        String in = broker.newTopic(3);
        String out = broker.newTopic(2);
        String plain = broker.newTopic(1);
        broker.write(in, 3, numbers(0, 3000));
        Path jar = build(
                """
                @parallel(width = 2) @consistent(trigger = periodic, period = 0.2)
                stream<rstring message> In = KafkaConsumer() { param KAFKA; topic: "%2$s"; groupId: "killed"; %1$s }
                stream<In> Slow = Custom(In) { logic state: mutable int32 n = 0; onTuple In: {
                  block(0.001);
                  submit(In, Slow);
                  if (++n %% 500 == 0) { printStringLn("seen " + (rstring)n); }
                  if (n == 3010) shutdownPE();
                } config threadedPort: queue(In, Sys.Wait, 10); }
                () as Once = KafkaProducer(Slow) { param KAFKA; topic: "%3$s"; %1$s }
                () as AtLeastOnce = KafkaProducer(Slow) { param KAFKA; topic: "%4$s"; consistentRegionPolicy: NonTransactional; %1$s }
                () as File = FileSink(Slow) { param file: "out.txt"; format: line; }
                """.formatted("reconnectionBound: 200; reconnectionInterval: 1.0;", in, out, plain),
                Programs.properties());
        for (String moment : List.of("seen 500", "seen 1500")) {
            try (RunningJar doomed = new RunningJar(jar, "--checkpoint-dir", "saved")) {
                doomed.awaitOutput(moment);
            }
        }
        try (RunningJar last = new RunningJar(jar, "--checkpoint-dir", "saved")) {
            last.awaitOutput("seen 2500");
            broker.kill();
            try {
                last.awaitOutput("cannot reach Kafka at " + broker.address());
            } finally {
                broker.start();
            }
            broker.write(in, 3, numbers(3000, 3010));
            last.awaitSuccess();
        }
        List<String> all = numbers(0, 3010).stream().sorted().toList();
        Waiting.until(() -> broker.read(out).size() >= all.size());
        assertThat(broker.read(out).stream().sorted()).isEqualTo(all);
        assertThat(broker.read(plain).stream().distinct().sorted()).isEqualTo(all);
        assertThat(Files.readAllLines(folder.resolve("out.txt")).stream().sorted())
                .isEqualTo(all);
    }
}
