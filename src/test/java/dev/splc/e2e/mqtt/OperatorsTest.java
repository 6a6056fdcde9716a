package dev.splc.e2e.mqtt;

import static dev.splc.e2e.mqtt.Programs.graph;
import static dev.splc.e2e.mqtt.Programs.numbers;
import static dev.splc.e2e.mqtt.Programs.print;
import static dev.splc.e2e.mqtt.Programs.upTo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.splc.e2e.brokers.MqttBroker;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.harness.Outcome;
import dev.splc.e2e.harness.Reruns;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OperatorsTest {
    private static MqttBroker broker;

    @BeforeAll
    static void start() throws Exception {
        broker = MqttBroker.shared();
    }

    @Test
    void messagesComeBackInOrderAtEveryQos() throws Exception {
        try (Reruns runs = new Reruns(
                graph(numbers(200) + """
                () as Write = MQTTSink(Made) { param MQTT; topic: "%1$s"; qos: (int32)getSubmissionTimeValue("qos"); }
                stream<blob bytes> In = MQTTSource() { param MQTT; topics: "%1$s"; qosStr: getSubmissionTimeValue("qos"); messageQueueSize: 3; }
                """.formatted(broker.newTopic()) + print("convertFromBlob(bytes)", 200)))) {
            for (int qos = 0; qos <= 2; qos++) {
                Outcome outcome = runs.run("qos=" + qos);
                assertThat(outcome.lines()).as("qos %d", qos).isEqualTo(upTo(200));
                assertThat(outcome.stderr()).isEmpty();
            }
        }
    }

    @Test
    void attributesChooseTopicAndQosAndAFaultyTupleGoesToTheErrorPort() throws Exception {
        String root = broker.newTopic();
        String made = """
                stream<ustring to, int32 level, rstring body> Made = Beacon() { param iterations: 4;
                  output Made: to = ["%1$s/a"u, "%1$s/#"u, "%1$s/b"u, "%1$s/c"u][IterationCount()], level = [1, 1, 7, 1][IterationCount()], body = "é"; }
                """.formatted(root);
        String sink =
                " = MQTTSink(Made) { param MQTT; topicAttributeName: \"to\"; qosAttributeName: \"level\"; dataAttributeName: \"body\"; retain: true; }";
        assertThat(graph(made + "stream<rstring why> In" + sink + print("why", 9))
                        .run()
                        .lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains(root + "/#\" is no MQTT topic"),
                        second -> assertThat(second).contains("the qos is 7"));
        graph(made + "() as Write" + sink).run().assertFailure("Main.spl:3", "is no MQTT topic");
        assertThat(graph("stream<ustring data, rstring from> In = MQTTSource() { param MQTT; topics: \"" + root
                                + "/+, other\"; qos: 1, 0; topicOutAttrName: \"from\"; }"
                                + print("from + \" \" + (rstring)data", 2))
                        .run()
                        .lines())
                .containsExactlyInAnyOrder(root + "/a é", root + "/c é");
    }

    @Test
    void aMalformedMessageFollowsParsing() throws Exception {
        String topic = broker.newTopic();
        String graph = """
                stream<blob data> Made = Beacon() { param iterations: 3; output Made: data = (blob)[[65ub], [255ub], [66ub]][IterationCount()]; }
                () as Write = MQTTSink(Made) { param MQTT; topic: "%1$s"; qos: 1; }
                (stream<ustring data> In; stream<ustring why> Errors) = MQTTSource() { param MQTT; topics: "%1$s"; qos: 1; parsing: %%s; }
                () as Show = Custom(Errors) { logic onTuple Errors: printStringLn((rstring)why); }
                """.formatted(topic) + print("data", 2);
        assertThat(graph(graph.formatted("strict"))
                        .run()
                        .assertFailure("Main.spl:3", "malformed message in topic " + topic, "not UTF-8")
                        .stdout())
                .isEqualTo("A\n");
        Outcome permissive = graph(graph.formatted("permissive")).run();
        assertThat(permissive.lines())
                .hasSize(3)
                .startsWith("A")
                .endsWith("B")
                .element(1)
                .asString()
                .contains("not UTF-8");
        assertThat(permissive.stderr()).contains("1 malformed message was skipped in total");
    }

    @Test
    void aClientIdKeepsWhatArrivesBetweenRunsButNotFormerTopics() throws Exception {
        String former = broker.newTopic();
        String topic = broker.newTopic();
        broker.publish(former, true, new byte[] {'!'});
        try (Reruns runs = new Reruns(graph(
                "stream<rstring data> In = MQTTSource() { param MQTT; clientID: \"durable\"; topics: getSubmissionTimeValue(\"topics\"); qos: 1; }"
                        + print("data", 1)))) {
            assertThat(runs.run("topics=" + former + "," + topic).lines()).containsExactly("!");
            broker.publish(former, "stale");
            broker.publish(topic, "kept");
            Outcome later = runs.run("topics=" + topic);
            assertThat(later.lines()).containsExactly("kept");
            assertThat(later.stderr()).contains("still has an earlier subscription");
        }
    }

    @Test
    void whatTheControlPortsChangeOutlastsACheckpoint() throws Exception {
        String added = broker.newTopic();
        String copy = broker.newTopic();
        broker.publish(added, true, new byte[] {'!'});
        try (Relay first = new Relay(broker.port());
                MqttBroker.Listener copies = broker.listen(copy);
                Reruns runs = new Reruns(graph("""
                @consistent(trigger = operatorDriven)
                stream<uint64 step> Steps = Beacon() { param triggerCount: 1u; iterations: 2; output Steps: step = IterationCount(); }
                (stream<MQTTSourceUpdate.ControlPortType> Topics; stream<MQTTSinkUpdate.ControlPortType> Server) = Custom(Steps) {
                  logic onTuple Steps: if (step == 0ul) {
                    map<rstring, rstring> direct = {"connection.serverURI": "%4$s"};
                    mutable MQTTSourceUpdate.ControlPortType signal = newControlSignal(MQTTSourceUpdate.REPLACE, ["%1$s"], 1u);
                    signal.mqttConfig = direct;
                    submit(signal, Topics);
                    submit({mqttConfig = direct}, Server);
                  } }
                @autonomous stream<rstring data> In = MQTTSource(Topics) { param serverURI: "%3$s"; topics: "none"; reconnectionBound: 0; }
                @autonomous () as Write = MQTTSink(In; Server) { param serverURI: "%3$s"; topic: "%2$s"; qos: 1; reconnectionBound: 0; }
                """.formatted(added, copy, first.uri(), broker.uri()))
                        .arguments("--checkpoint-dir", "saved", "--kill-after", "30"))) {
            runs.run().assertSuccess();
            int before = copies.texts().size();
            first.cut();
            Waiting.until(
                    () -> runs.run().assertSuccess() != null && copies.texts().size() > before);
            assertThat(copies.texts()).containsOnly("!");
        }
    }

    @Test
    void whatIsNotSupportedOrDoesNotFitIsACompileError() {
        assertThat(Programs.withoutBroker("""
                stream<int32 data> A = MQTTSource() { param topics: "t"; qos: 1; qosStr: "1"; password: "p"; topicOutAttrName: "from"; }
                (stream<rstring a, rstring b> B; stream<int32 n> C) = MQTTSource(A) { param topics: "t"; connection: "c"; vmArg: "-Xmx1g"; }
                () as D = MQTTSink(B; A) { param serverURI: "tcp://127.0.0.1"; dataAttributeName: "a"; qosAttributeName: "b"; appConfigName: "c"; }
                """).check())
                .contains(
                        "needs the parameter `serverURI`",
                        "`qosStr` cannot be given beside `qos`",
                        "`password` needs the parameter `userID`",
                        "has the type int32, but must be rstring or ustring or blob",
                        "`topicOutAttrName` names no attribute",
                        "`connection` is not supported",
                        "`vmArg` is not supported",
                        "no attribute `data`",
                        "the error port takes",
                        "control port of MQTTSource",
                        "control port of MQTTSink",
                        "needs the parameter `topic` or `topicAttributeName`",
                        "but must be int32 or uint32",
                        "needs the parameter `userPropName`");
    }
}
