package dev.splc.e2e.kafka;

import static dev.splc.e2e.kafka.Programs.graph;
import static dev.splc.e2e.kafka.Programs.numbers;
import static dev.splc.e2e.kafka.Programs.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import dev.splc.e2e.harness.Spl;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConsumerTest {
    private static KafkaBroker broker;

    @BeforeAll
    static void start() throws Exception {
        broker = KafkaBroker.shared();
    }

    private static String filled(int partitions, int messages) throws Exception {
        String topic = broker.newTopic(partitions);
        broker.write(topic, partitions, numbers(0, messages));
        return topic;
    }

    @Test
    void startsWhereItIsTold() throws Exception {
        String topic = broker.newTopic(1);
        broker.write(IntStream.range(0, 6)
                .mapToObj(i ->
                        new ProducerRecord<byte[], byte[]>(topic, 0, 1000L * i, null, new byte[] {(byte) ('0' + i)}))
                .toList());
        String source = "stream<rstring message, rstring from> %s = KafkaConsumer() { param KAFKA; topic: \"" + topic
                + "\"; %s }\n";
        String tagged = "stream<rstring text> %1$sTag = Functor(%1$s) { output %1$sTag: text = \"%1$s\" + message; }\n";
        Map<String, String> starts = Map.of(
                "B",
                "startPosition: Beginning;",
                "T",
                "startPositionStr: \"Time\"; startTime: 3500l;",
                "O",
                "startPosition: Offset; partition: 0; startOffset: 5l;",
                "E",
                "startPosition: End;");
        String sources = starts.keySet().stream()
                .map(name -> source.formatted(name, starts.get(name)) + tagged.formatted(name))
                .collect(Collectors.joining());
        Outcome outcome =
                graph(sources + """
                stream<rstring message> Late = Beacon() { param iterations: 1; output Late: message = "!"; }
                () as Write = KafkaProducer(Late) { param KAFKA; topic: "%s"; }
                stream<rstring text> In = Filter(BTag, TTag, OTag, ETag) {}
                """.formatted(topic) + print("text", 13)).run();
        assertThat(outcome.lines())
                .containsExactlyInAnyOrder(
                        "B0", "B1", "B2", "B3", "B4", "B5", "B!", "T4", "T5", "T!", "O5", "O!", "E!");
        assertThat(outcome.stderr()).isEmpty();
    }

    @Test
    void aGroupGoesOnWhereItsLastRunStopped() throws Exception {
        String topic = filled(1, 10);
        try (Reruns runs = new Reruns(graph(
                "stream<rstring line> In = KafkaConsumer() { param KAFKA; topic: \"%s\"; groupId: \"again\"; commitCount: 3; }"
                                .formatted(topic)
                        + print("line", 5)))) {
            assertThat(runs.run().lines()).isEqualTo(numbers(0, 5));
            assertThat(broker.committed("again")).isEqualTo(5);
            assertThat(runs.run().lines()).isEqualTo(numbers(5, 10));
        }
    }

    @Test
    void channelsOfAGroupShareThePartitionsUnlessTheyChooseTheirOwn() throws Exception {
        String shared = filled(3, 30);
        String own = filled(2, 4) + "\", \"" + filled(2, 4);
        List<String> lines = graph("""
                @parallel(width = 2) stream<rstring message> Members = KafkaConsumer() { param KAFKA; topic: "%1$s"; groupId: "members"; }
                @parallel(width = 4) stream<rstring message> Fixed = KafkaConsumer() {
                  param KAFKA; pattern: "%1$s"; groupId: "fixed"; startPosition: Beginning; clientId: "fixed"; }
                @parallel(width = 2) stream<rstring message> Own = KafkaConsumer() {
                  param KAFKA; topic: ["%2$s"][getChannel()]; groupId: "own"; startPosition: Beginning; }
                stream<rstring message> In = Filter(Members, Fixed, Own) {}
                """.formatted(shared, own) + print("message", 68))
                .realClock()
                .run()
                .lines();
        assertThat(lines)
                .containsExactlyInAnyOrderElementsOf(Stream.of(30, 30, 4, 4)
                        .flatMap(count -> numbers(0, count).stream())
                        .toList());
    }

    @Test
    void aMalformedMessageFollowsParsing() throws Exception {
        String topic = malformedInTheMiddle();
        String source = "stream<int32 message> In = KafkaConsumer() { param KAFKA; topic: \"" + topic + "\"; %s }"
                + print("message", 2);
        Outcome strict = graph(source.formatted(""))
                .run()
                .assertFailure("Main.spl:1", "topic " + topic + ", partition 0, offset 1", "4 bytes, but got 2");
        assertThat(strict.stdout()).isEqualTo("1\n");
        Outcome permissive = graph(source.formatted("parsing: permissive;")).run();
        assertThat(permissive.lines()).containsExactly("1", "3");
        assertThat(permissive.stderr())
                .contains("offset 1", "(message skipped)", "1 malformed message was skipped in total");
    }

    @Test
    void deletedMessagesAreReportedAndNewPartitionsReadFromTheirStart() throws Exception {
        String topic = filled(1, 4);
        broker.deleteBefore(topic, 0, 3);
        Spl program = graph(
                "stream<rstring message> In = KafkaConsumer() { param KAFKA; topic: \"%s\"; partition: 0, 1; startPosition: Offset; startOffset: 1l, -1l; groupId: \"grown\"; commitPeriod: 0.1; }"
                                .formatted(topic)
                        + print("message", 3));
        CompletableFuture<Outcome> run = CompletableFuture.supplyAsync(program::run, task -> new Thread(task).start());
        Waiting.until(() -> run.isDone() || broker.committed("grown") == 4);
        broker.growTopic(topic, 2);
        broker.write(topic, 2, List.of("a", "b"));
        assertThat(run.get().lines()).containsExactlyInAnyOrder("3", "a", "b");
        assertThat(run.get().stderr()).contains("has no offset 1 in topic " + topic + ", partition 0; going on at 3");
    }

    @Test
    void theControlPortAddsAndRemoves() throws Exception {
        String first = filled(2, 6);
        String second = filled(1, 1);
        Outcome outcome = graph("""
                stream<rstring json> Start = Beacon() { param iterations: 1; output Start: json = createMessageAddTopicPartition("%1$s", 1, 1l); }
                stream<rstring json> Later = Custom(In) { logic onTuple In: if (message == "3") {
                  submit({json = createMessageRemoveTopicPartition([{topic = "%1$s", partition = 1}])}, Later);
                  submit({json = '{"action": "KEEP"}'}, Later);
                  submit({json = createMessageAddTopic("%2$s")}, Later);
                } }
                @catch(exception = streams)
                stream<MessageType.StringMessage, MessageType.ConsumerMessageMetadata> In = KafkaConsumer(Start, Later) { param KAFKA; }
                """.formatted(first, second) + print("topic + \" \" + message", 2))
                .run();
        assertThat(outcome.lines()).containsExactly(first + " 3", second + " 0");
        assertThat(outcome.stderr()).contains("its action must be ADD or REMOVE");
    }

    @Test
    void aRestartableConsumerReadsNothingTwice() throws Exception {
        assertThat(graph("""
                stream<int32 message> In = KafkaConsumer() { param KAFKA; topic: "%s"; config restartable: true; }
                """.formatted(malformedInTheMiddle()) + print("message", 2))
                        .run()
                        .lines())
                .containsExactly("1", "3");
    }

    private static String malformedInTheMiddle() throws Exception {
        String topic = broker.newTopic(1);
        broker.write(topic, 1, List.of("\0\0\0\1", "12", "\0\0\0\3"));
        return topic;
    }
}
