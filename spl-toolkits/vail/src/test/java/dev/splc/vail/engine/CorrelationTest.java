package dev.splc.vail.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.engine.rule.Constraint;
import dev.splc.vail.engine.rule.Rule;
import dev.splc.vail.engine.rule.RuleBody;
import dev.splc.vail.engine.rule.Trigger;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CorrelationTest {
    private static final long WINDOW = 10;

    private TestApplication application = new TestApplication();

    private static Trigger on(String topic, int slot) {
        return Trigger.event("/topics/" + topic, slot, null);
    }

    private static Object key(Object[] events, int slot) {
        return PropertyPath.read(events[slot], "value.key");
    }

    private static Constraint sameKey(int left, int right) {
        return Constraint.of((x, events) -> QueryOperator.EQUAL.holds(key(events, left), key(events, right)))
                .equating((x, events) -> key(events, left), (x, events) -> key(events, right));
    }

    private static RuleBody reporting(String topic) {
        return (execution, events) -> {
            execution.publishToTopic(
                    topic,
                    Values.array(Arrays.stream(events)
                            .map(event -> PropertyPath.read(event, "value.n"))
                            .toArray()));
            return null;
        };
    }

    private static Rule rule(String version, Trigger trigger, int slots) {
        return Rule.named("r", "r.vail", 1)
                .version(version)
                .when(trigger, slots)
                .onTimeout(reporting("/late" + version))
                .body(reporting("/hit" + version));
    }

    private void start(Trigger trigger, int slots) {
        application.engine.define(rule("", trigger, slots));
        application.start();
    }

    private void send(long seconds, String topic, Object key, long number) {
        application.at(seconds).engine.deliver("/topics/" + topic, Values.object("key", key, "n", number));
    }

    private record Sent(long seconds, boolean isLeft, Object key, long number) {}

    /** Scans all that wait, and knows nothing of keys or checkpoints. */
    private static List<String> model(List<Sent> events, boolean isOrdered) {
        List<String> lines = new ArrayList<>();
        List<Sent> waiting = new ArrayList<>();
        for (Sent event : events) {
            expire(waiting, event.seconds, lines);
            List<Sent> partners = waiting.stream()
                    .filter(other -> other.isLeft != event.isLeft)
                    .filter(other -> event.isLeft
                            ? QueryOperator.EQUAL.holds(event.key, other.key)
                            : QueryOperator.EQUAL.holds(other.key, event.key))
                    .toList();
            waiting.removeAll(partners);
            partners.forEach(other -> lines.add(event.seconds + " /topics/hit ["
                    + (event.isLeft ? event.number + "," + other.number : other.number + "," + event.number) + "]"));
            if (partners.isEmpty() && (event.isLeft || !isOrdered)) {
                waiting.add(event);
            }
        }
        expire(waiting, Long.MAX_VALUE, lines);
        return lines;
    }

    private static void expire(List<Sent> waiting, long now, List<String> lines) {
        while (!waiting.isEmpty() && waiting.get(0).seconds + WINDOW < now) {
            Sent late = waiting.remove(0);
            lines.add((late.seconds + WINDOW) + " /topics/late ["
                    + (late.isLeft ? late.number + ",null]" : "null," + late.number + "]"));
        }
    }

    @Test
    void agreesWithAScanningModelAcrossCheckpoints() {
        Object[] keys = {1L, 1.0, "1", 2L, "two", null, List.of(1L, 2L), new BigDecimal("2.00")};
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            boolean isOrdered = seed % 2 == 0;
            Trigger trigger = new Trigger.Correlation(on("a", 0), on("b", 1), isOrdered, WINDOW * 1000, sameKey(0, 1));
            List<Sent> events = new ArrayList<>();
            List<String> lines = new ArrayList<>();
            application = new TestApplication();
            start(trigger, 2);
            long seconds = 0;
            for (long number = 0; number < 80; number++) {
                if (random.nextInt(10) == 0) {
                    byte[] state = application.save();
                    lines.addAll(application.published);
                    application = new TestApplication().at(seconds);
                    application.engine.restore(new BinaryReader(state));
                    start(trigger, 2);
                }
                seconds += random.nextInt(3);
                Sent event = new Sent(seconds, random.nextBoolean(), keys[random.nextInt(keys.length)], number);
                events.add(event);
                send(seconds, event.isLeft ? "a" : "b", event.key, number);
            }
            application.passTo(seconds + WINDOW);
            lines.addAll(application.published);

            assertThat(lines).as("seed %d", seed).isEqualTo(model(events, isOrdered));
            assertThat(application.engine.pendingCorrelations()).isZero();
        }
    }

    @Test
    void anEqualityIsLookedUpAndNotScanned() {
        int[] tests = {0};
        Constraint counting = Constraint.of((x, events) -> ++tests[0] > 0)
                .equating((x, events) -> key(events, 0), (x, events) -> key(events, 1));
        start(Trigger.before(on("a", 0), on("b", 1), 1000, counting), 2);
        for (long i = 0; i < 5000; i++) {
            send(0, "a", i, i);
        }
        send(0, "b", 1234L, -1);

        assertThat(application.published).containsExactly("0 /topics/hit [1234,-1]");
        assertThat(tests[0]).isOne();
        assertThat(application.engine.pendingCorrelations()).isEqualTo(4999);
    }

    @Test
    void anEventThatHasWaitedIsAsItCame() {
        List<Object> seen = new ArrayList<>();
        Trigger first = Trigger.event("/topics/a", 0, (x, events) -> seen.add(events[0]));
        application.engine.define(Rule.named("r", "r.vail", 1)
                .when(Trigger.before(first, on("b", 1), 5000, Constraint.NONE), 2)
                .body((x, events) -> seen.add(events[0])));
        Object value = Values.array(
                TestApplication.json("{'a': [1, -0.5, null, {}, []], 'b': {'c': 'text', 'd': true}}"), BigDecimal.TEN);
        application.start().engine.deliver("/topics/a", value, "its/topic");
        send(1, "b", 0L, 2);

        assertThat(seen).hasSize(2);
        assertThat(seen.get(1)).isEqualTo(seen.get(0));
    }

    @Test
    void anEventIsNotItsOwnPartner() {
        start(Trigger.before(on("a", 0), on("a", 1), 5000, Constraint.NONE), 2);
        send(0, "a", 0L, 1);
        send(1, "a", 0L, 2);
        application.passTo(10);

        assertThat(application.published).containsExactly("1 /topics/hit [1,2]", "6 /topics/late [2,null]");
    }

    @Test
    void aParenthesisedLaterOperandTimesOutOnceWithWhatItHas() {
        Trigger inner = Trigger.before(on("b", 1), on("c", 2), 5000, sameKey(1, 2));
        start(Trigger.before(on("a", 0), inner, 20_000, sameKey(0, 1)), 3);
        send(0, "b", "early", 1);
        send(1, "a", "early", 2);
        send(2, "c", "early", 3);
        send(3, "a", "half", 4);
        send(4, "b", "half", 5);
        send(5, "a", "whole", 6);
        send(6, "b", "whole", 7);
        send(7, "c", "whole", 8);
        application.passTo(60);

        assertThat(application.published)
                .containsExactly(
                        "7 /topics/hit [6,7,8]", "21 /topics/late [2,null,null]", "23 /topics/late [4,5,null]");
    }

    @Test
    void anExpectationResumesFromACheckpoint() {
        start(Trigger.expectEvery(on("a", 0), 10_000), 1);
        send(4, "a", 0L, 1);
        byte[] state = application.save();
        application = new TestApplication().at(9);
        start(Trigger.expectEvery(on("a", 0), 10_000), 1);
        application.engine.restore(new BinaryReader(state));
        application.passTo(30);

        assertThat(application.published).containsExactly("14 /topics/late [1]", "24 /topics/late [1]");
    }

    @Test
    void aNewVersionTakesOverWhatWaits() {
        Trigger trigger = Trigger.before(on("a", 0), on("b", 1), 5000, sameKey(0, 1));
        start(trigger, 2);
        send(0, "a", 7L, 1);
        application.engine.define(rule("2", trigger, 2));
        send(1, "b", 7L, 2);
        send(2, "a", 7L, 3);
        application.run(x -> x.drop(ResourceKind.RULE, "r"));
        application.passTo(60);

        assertThat(application.published).containsExactly("1 /topics/hit2 [1,2]");
        assertThat(application.log).singleElement().asString().contains("WARN", "pending correlations are discarded");
    }

    @Test
    void versionsMustShareTheirCondition() {
        start(on("a", 0), 1);

        assertThatThrownBy(() -> application.engine.define(rule("2", on("b", 0), 1)))
                .hasMessage("r.vail:1: r:2 must have the same WHEN clause as r");
    }

    @Test
    void aCheckpointOfAnotherConditionIsRefused() {
        start(Trigger.before(on("a", 0), on("b", 1), 5000, Constraint.NONE), 2);
        BinaryReader state = new BinaryReader(application.save());
        application = new TestApplication();
        start(on("a", 0), 1);

        assertThatThrownBy(() -> application.engine.restore(state))
                .isInstanceOf(SplException.class)
                .hasMessageContaining("the rule r, which is gone or has another WHEN clause");
    }
}
