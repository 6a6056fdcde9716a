package dev.splc.e2e.kafka;

import static dev.splc.e2e.kafka.Programs.graph;
import static dev.splc.e2e.kafka.Programs.print;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.KafkaBroker;
import dev.splc.e2e.harness.Outcome;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProducerTest {
    private static KafkaBroker broker;

    @BeforeAll
    static void start() throws Exception {
        broker = KafkaBroker.shared();
    }

    @Test
    void everyFieldAndTypeComesBack() throws Exception {
        String topic = broker.newTopic(2);
        String others = broker.newTopic(1) + "," + broker.newTopic(1);
        Outcome outcome = graph("""
                stream<ustring to, int32 partition, int64 messageTimestamp, optional<float64> key, ustring text, blob bytes, uint64 n> Made = Beacon() {
                  param iterations: 2;
                  output Made: to = "%1$s"u, partition = 1, messageTimestamp = 77l, text = "é"u, bytes = (blob)[0ub, 255ub], n = 18446744073709551615ul,
                    key = IterationCount() == 0ul ? (optional<float64>)1.5 : (optional<float64>)null;
                }
                () as One = KafkaProducer(Made) { param KAFKA; topicAttribute: to; messageAttribute: text; guaranteeOrdering: true; flush: 1; }
                stream<blob key, uint64 message> Raw = Functor(Made) { param filter: key??; output Raw: key = bytes, message = n; }
                () as Two = KafkaProducer(Raw) { param KAFKA; topic: "%2$s"; }
                stream<ustring topic, uint32 partition, int64 offset, uint64 at, optional<float64> key, ustring message> A = KafkaConsumer() {
                  param KAFKA; topic: "%1$s"; outputTimestampAttributeName: "at"; }
                stream<blob key, uint64 message> B = KafkaConsumer() { param KAFKA; topic: "%2$s"; }
                stream<rstring text> In = Custom(A; B) { logic onTuple A: submit({text = (rstring)A}, In); onTuple B: submit({text = (rstring)B}, In); }
                """.formatted(topic, others) + print("text", 4)).run();
        assertThat(outcome.lines())
                .containsExactlyInAnyOrder(
                        "{topic=\"" + topic + "\",partition=1,offset=0,at=77,key=1.5,message=\"é\"}",
                        "{topic=\"" + topic + "\",partition=1,offset=1,at=77,key=null,message=\"é\"}",
                        "{key=00ff,message=18446744073709551615}",
                        "{key=00ff,message=18446744073709551615}");
        assertThat(broker.records(topic).get(0).key()).isEqualTo(new byte[] {0x3F, (byte) 0xF8, 0, 0, 0, 0, 0, 0});
    }

    @Test
    void aRefusedMessageEndsTheRunOrGoesToTheOutputPort() throws Exception {
        String topic = broker.newTopic(1);
        String made = """
                stream<int32 id, rstring message> Made = Beacon() { param iterations: 3;
                  output Made: id = (int32)IterationCount(), message = IterationCount() == 1ul ? "%s" : "small"; }
                """.formatted("x".repeat(400));
        String parameters = "param KAFKA; properties: \"max.request.size=300\"; topic: \"" + topic + "\";";
        graph(made + "() as Write = KafkaProducer(Made) { " + parameters + " }")
                .arguments("--resilient")
                .run()
                .assertFailure("cannot send to the topic " + topic, broker.address(), "max.request.size");
        List<String> lines = graph(made + "stream<Made sent, optional<rstring> why> In = KafkaProducer(Made) { "
                        + parameters + " outputErrorsOnly: false; }" + print("(rstring)sent.id + (why ?: \"\")", 3))
                .run()
                .lines();
        assertThat(lines)
                .hasSize(3)
                .contains("0", "2")
                .anySatisfy(
                        line -> assertThat(line)
                                .startsWith(
                                        "1{\"failedTopics\":[\"" + topic
                                                + "\"],\"lastExceptionType\":\"org.apache.kafka.common.errors.RecordTooLargeException\",\"lastFailure\":\""));
    }
}
