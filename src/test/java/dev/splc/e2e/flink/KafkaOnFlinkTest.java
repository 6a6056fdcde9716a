package dev.splc.e2e.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.harness.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kafka's operators, Import and Export, and the example, against a real broker. */
class KafkaOnFlinkTest {
    private static final Path EXAMPLE = Path.of("../../examples/kafka-to-database");

    @TempDir
    Path root;

    @Test
    void eachMessageIsForwardedOnceThoughTheJobRestarts() throws Exception {
        KafkaBroker broker = KafkaBroker.shared();
        String in = broker.newTopic(2);
        String out = broker.newTopic(1);
        List<String> numbers =
                IntStream.range(0, 400).mapToObj(Integer::toString).toList();
        broker.write(in, 2, numbers);
        Folder folder = new Folder(root)
                .file("kafka.properties", "bootstrap.servers=" + broker.address())
                .graph("""
                @consistent(trigger = periodic, period = 0.1)
                stream<rstring message> In = com.ibm.streamsx.kafka::KafkaConsumer() {
                  param propertiesFile: "kafka.properties"; topic: "%s"; startPosition: Beginning;
                }
                stream<In> Slow = Custom(In) { logic state: mutable int32 n = 0; onTuple In: {
                  block(0.005);
                  submit(In, Slow);
                  if (++n == 250 && (int32)getRelaunchCount() == 0) abort();
                  if (n == 400) shutdownPE();
                } }
                @parallel(width = 2)
                () as Out = com.ibm.streamsx.kafka::KafkaProducer(Slow) { param propertiesFile: "kafka.properties"; topic: "%s"; }
                """.formatted(in, out));
        assertThat(folder.onFlink().assertSuccess().stderr()).contains("restarts the job");
        assertThat(broker.read(out)).containsExactlyInAnyOrderElementsOf(numbers);
    }

    @Test
    void importsGetWhatTheyAskForAndResumeWhereTheyStopped() throws Exception {
        String brokers = "--brokers=" + KafkaBroker.shared().address();
        String scope = "--scope=" + UUID.randomUUID();
        Folder importer = new Folder(root.resolve("importer")).file("Main.spl", """
                composite Reader { graph
                  stream<rstring text, int32 n> Named = Import() { param applicationName: "Main"; streamId: "numbers"; filter: n >= 2; }
                  stream<int32 n, rstring text> Chosen = Import() { param subscription: site == "north"; }
                  stream<int64 n> Unfit = Import() { param applicationName: "Main"; streamId: "numbers"; }
                  () as A = FileSink(Named) { param file: "named.csv"; flush: 1u; writePunctuations: true; }
                  () as B = FileSink(Chosen) { param file: "chosen.csv"; flush: 1u; }
                  () as C = FileSink(Unfit) { param file: "unfit.csv"; flush: 1u; }
                }
                """);
        Folder exporter = new Folder(root.resolve("exporter")).graph("""
                stream<int32 n, rstring text> Numbers = Beacon() {
                  param iterations: 3;
                  output Numbers: n = (int32)IterationCount(), text = getSubmissionTimeValue("text");
                }
                stream<Numbers> Others = Functor(Numbers) { output Others: n = -1; }
                () as ByName = Export(Numbers) { param streamId: "numbers"; }
                () as North = Export(Numbers) { param properties: {site = "north"}; }
                () as South = Export(Others) { param properties: {site = "south"}; }
                """);
        Outcome refused = exporter.onFlink("-P", "text=none");
        assertThat(refused.stderr()).contains("add --brokers");
        assertThat(refused.status()).isEqualTo(2);

        Rest rest = SharedCluster.rest();
        String[] flags = {
            brokers, scope, "--checkpoint-dir=saved", "--flink-config=execution.checkpointing.interval=100 ms"
        };
        Folder.Running first = importer.startOn(rest, flags);
        String job = rest.runningJob("Reader");
        rest.awaitCheckpoint(job);
        exporter.onFlink(brokers, scope, "-P", "text=a").assertSuccess();
        first.await(
                () -> importer.lines("chosen.csv").size() == 3 && first.stderr().contains("it expects tuple<int64 n>"));
        rest.awaitCheckpoint(job);
        first.interrupt().assertSuccess();

        exporter.onFlink(brokers, scope, "-P", "text=b", "--checkpoint-dir=saved")
                .assertSuccess();
        Folder.Running second = importer.startOn(rest, flags);
        second.await(() -> importer.lines("chosen.csv").size() == 6
                && importer.lines("named.csv").size() == 4);
        second.interrupt().assertSuccess();
        assertThat(importer.lines("chosen.csv"))
                .containsExactly("0,\"a\"", "1,\"a\"", "2,\"a\"", "0,\"b\"", "1,\"b\"", "2,\"b\"");
        assertThat(importer.lines("named.csv"))
                .containsExactly(
                        "\"a\",2",
                        "Punctuation received: WindowMarker",
                        "\"b\",2",
                        "Punctuation received: WindowMarker");
        assertThat(importer.lines("unfit.csv")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theExampleRunsUnchangedOnBothHosts(boolean onFlink) throws Exception {
        KafkaBroker broker = KafkaBroker.shared();
        String topic = broker.newTopic(1);
        broker.write(
                topic,
                1,
                IntStream.range(0, 40)
                        .mapToObj(n -> "{\"sensor\": \"s%d\", \"number\": %d, \"celsius\": %d}".formatted(n % 2, n, n))
                        .toList());
        String database = "jdbc:sqlite:" + root.resolve("readings.db");
        try (Connection connection = DriverManager.getConnection(database);
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(EXAMPLE.resolve("schema.sql")));
        }
        Folder folder = new Folder(root).file("Main.spl", Files.readString(EXAMPLE.resolve("Main.spl")));
        String[] flags = {
            "--checkpoint-dir=saved",
            "-P",
            "brokers=" + broker.address(),
            "-P",
            "topic=" + topic,
            "-P",
            "database=" + database
        };
        Folder.Running running =
                onFlink ? folder.startOn(SharedCluster.rest(), flags) : folder.start(List.of("run", "."), flags);
        running.await(() -> rows(database).size() >= 4);
        running.interrupt().assertSuccess();
        assertThat(rows(database)).containsExactly("s0 18 9.0", "s1 19 10.0", "s0 38 29.0", "s1 39 30.0");
    }

    private static List<String> rows(String database) {
        List<String> rows = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(database + "?busy_timeout=60000");
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery("SELECT * FROM averages ORDER BY last_reading")) {
            while (result.next()) {
                rows.add(result.getString(1) + " " + result.getLong(2) + " " + result.getDouble(3));
            }
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
        return rows;
    }
}
