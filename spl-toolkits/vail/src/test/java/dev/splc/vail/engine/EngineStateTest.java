package dev.splc.vail.engine;

import static dev.splc.vail.engine.TestApplication.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.vail.data.Condition;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.engine.rule.Constraint;
import dev.splc.vail.engine.rule.Rule;
import dev.splc.vail.engine.rule.Trigger;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Arithmetic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EngineStateTest {
    private static final Path FIXTURE = Path.of("src/test/resources/format-1/engine.state");

    private static TestApplication application() {
        TestApplication application = new TestApplication()
                .declare(
                        ResourceKind.SERVICE,
                        "{'name': 'Till', 'globalState': {'sales': {'type': 'Integer', 'default': 0}},"
                                + " 'partitionedState': {'sum': {'type': 'Decimal(2)', 'default': 0}}}")
                .declare(ResourceKind.NODE, "{'name': 'old', 'uri': 'http://127.0.0.1:1'}");
        application.engine.define(Procedure.named("Till.sell", "till.vail", 1)
                .inService("Till")
                .parameter(Parameter.named("shop"))
                .parameter(Parameter.named("price"))
                .body((x, arguments) -> {
                    x.setState("sales", Arithmetic.add(x.state("sales"), 1L));
                    x.setState("sum", Arithmetic.add(x.state("sum"), arguments[1]));
                    return x.state("sales") + ":" + x.state("sum");
                }));
        Trigger pair = Trigger.before(
                Trigger.event("/topics/a", 0, null), Trigger.event("/topics/b", 1, null), 60_000, Constraint.NONE);
        application.engine.define(
                Rule.named("pair", "pair.vail", 1).when(pair, 2).body((x, events) -> {
                    x.publishToTopic("/paired", PropertyPath.read(events[0], "value"));
                    return null;
                }));
        application.engine.compileWith((engine, kind, text) ->
                engine.define(Procedure.named("made", "made.vail", 1).body((x, arguments) -> text)));
        return application;
    }

    private static byte[] state() {
        TestApplication application = application().start();
        application.engine.deliver("/topics/a", "first");
        application.run(x -> {
            x.call("Till.sell", "north", 1.5);
            x.call("Till.sell", "south", 2L);
            x.schedule("/soon", "ping", json("{'interval': 30000, 'isTransient': true}"));
            x.create(ResourceKind.PROCEDURE, "its text", Map.of());
            x.create(ResourceKind.NODE, json("{'name': 'new', 'uri': 'http://127.0.0.1:2'}"), Map.of());
            x.drop(ResourceKind.NODE, "old");
        });
        return application.save();
    }

    private static void assertResumes(byte[] state) {
        TestApplication application = application().at(10);
        application.engine.restore(new BinaryReader(state));
        application.start().engine.deliver("/topics/b", null);
        application.passTo(100);

        assertThat(application.published).containsExactly("10 /topics/paired 'first'", "30 /topics/soon 'ping'");
        application.run(x -> {
            assertThat(x.call("Till.sell", "north", 1L)).isEqualTo("3:2.50");
            assertThat(x.call("made")).isEqualTo("its text");
            assertThat(x.nodes(Condition.always()))
                    .extracting(node -> node.get("name"))
                    .containsExactly("new");
        });
    }

    @Test
    void allStateIsRestored() {
        assertResumes(state());
    }

    @Test
    void stateOfVersionOneIsRestored() throws IOException {
        assertResumes(Files.readAllBytes(FIXTURE));
    }

    @Test
    void stateOfAnotherVersionIsRefused() {
        BinaryWriter state = new BinaryWriter();
        state.writeInt(2);

        assertThatThrownBy(() -> application().engine.restore(new BinaryReader(state.toBytes())))
                .hasMessageContaining("has version 2, but this application reads version 1");
    }
}
