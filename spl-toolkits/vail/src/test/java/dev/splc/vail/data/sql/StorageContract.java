package dev.splc.vail.data.sql;

import static dev.splc.vail.engine.TestApplication.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.splc.runtime.SplException;
import dev.splc.vail.data.Condition;
import dev.splc.vail.data.DataErrors;
import dev.splc.vail.data.Order;
import dev.splc.vail.data.PropertyPath;
import dev.splc.vail.data.QueryOperator;
import dev.splc.vail.data.Select;
import dev.splc.vail.data.Storage;
import dev.splc.vail.data.Table;
import dev.splc.vail.data.View;
import dev.splc.vail.engine.TestApplication;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What holds on every database. */
abstract class StorageContract {
    static final String PART = "{'name': 'Part', 'naturalKey': ['code'], 'properties': {'code': 'String',"
            + " 'stock': {'type': 'Integer', 'default': 0}, 'price': 'Decimal(2)', 'serial': 'String', 'extra': 'Object'},"
            + " 'indexes': [{'keys': ['serial'], 'options': {'unique': true}}]}";

    TestApplication application;

    /** What the host gives as its database. */
    abstract String database();

    abstract Connection connect() throws SQLException;

    @AfterEach
    void stop() {
        if (application != null) {
            application.close();
        }
    }

    void restart(long seconds, String... types) {
        stop();
        application = new TestApplication(database()).at(seconds);
        Arrays.stream(types).forEach(type -> application.declare(ResourceKind.TYPE, type));
        application.start();
    }

    Map<String, Object> insert(String values) {
        return Values.asObject(application.call(x -> x.insert("Part", json(values), Map.of())), "the result");
    }

    static Condition where(String query) {
        return Condition.fromQuery(json(query));
    }

    String select(Select select) {
        return Json.write(application.call(x -> x.select(select))).replace('"', '\'');
    }

    String column(String property) {
        return select(Select.from("Part").property(property));
    }

    private Object update(String values, String query) {
        return application.call(x -> x.update("Part", json(values), Map.of(), where(query), null));
    }

    private static String codeOf(Runnable statement) {
        return catchThrowableOfType(VailError.class, statement::run).code();
    }

    @Test
    void theDatabaseSelectsWhatTheConditionMatchesInMemory() {
        restart(0, RandomQueries.TYPE);
        RandomQueries random = new RandomQueries(11);
        List<Object> all = new ArrayList<>();
        application.run(x -> {
            for (int i = 0; i < 40; i++) {
                Object inserted = x.insert("Item", random.instance(), Map.of());
                Condition same = Condition.compare("_id", QueryOperator.EQUAL, PropertyPath.step(inserted, "_id"));
                all.add(i % 2 == 0 ? inserted : x.update("Item", random.instance(), Map.of(), same, null));
            }
        });
        List<Map<String, Object>> instances =
                all.stream().map(instance -> Values.asObject(instance, "")).toList();
        Table model = new View("Item", () -> instances);
        for (int i = 0; i < 300; i++) {
            Condition condition = random.condition(i % 3);
            Order order = new Order(random.pick(List.of("n", "s", "t", "b", "o.k")), i % 2 == 0);
            long skip = random.pick(List.of(0L, 2L));
            long limit = random.pick(List.of(5L, 100L));
            Select select = Select.from("Item")
                    .where(Condition.fromQuery(condition.toQuery()))
                    .orderBy(order.path(), order.isDescending())
                    .with(Values.object("SKIP", skip, "limit", limit));

            assertThat(application.<Object>call(x -> x.select(select)))
                    .as(Json.write(condition.toQuery()))
                    .isEqualTo(model.find(condition, List.of(order), skip, limit)
                            .get()
                            .toList());
        }
    }

    @Test
    void namesAndValuesStayText() {
        restart(0, PART);
        String odd = "x'); DROP TABLE vail_instance; -- \"?$1";
        application.run(x -> x.insert("Part", Values.object("code", odd, "extra", Values.object(odd, 1L)), Map.of()));
        Condition condition = Condition.and(
                Condition.compare("code", QueryOperator.EQUAL, odd),
                Condition.compare("extra." + odd, QueryOperator.GREATER, 0L));

        assertThat(select(Select.from("Part")
                        .where(condition)
                        .orderBy("extra." + odd, true)
                        .property("stock")))
                .isEqualTo("[{'stock':0}]");
        assertThat(application.errorOf(x -> x.resolve(ResourceKind.TYPE, odd)).code())
                .isEqualTo(Names.INVALID);
    }

    @Test
    void keysStayUniqueAndAFailedUpdateChangesNothing() {
        restart(0, PART);
        insert("{'code': 'a', 'serial': '1'}");
        insert("{'code': 'b'}");
        insert("{'code': 'c'}");

        assertThat(codeOf(() -> insert("{'code': 'a'}"))).isEqualTo(DataErrors.DUPLICATE_KEY);
        assertThat(codeOf(() -> insert("{'code': 'd', 'serial': 1}"))).isEqualTo(DataErrors.DUPLICATE_KEY);
        assertThat(codeOf(() -> update("{'serial': '2'}", "{'serial': null}"))).isEqualTo(DataErrors.DUPLICATE_KEY);
        assertThat(column("serial")).isEqualTo("[{'serial':'1'},{},{}]");

        List<Object> errors = new ArrayList<>();
        application.run(
                x -> x.update("Part", json("{'serial': '2'}"), Map.of(), where("{'serial': null}"), errors::add));
        assertThat(column("serial")).isEqualTo("[{'serial':'1'},{'serial':'2'},{}]");
        assertThat(errors)
                .extracting(error -> PropertyPath.step(error, "code"))
                .containsExactly(DataErrors.DUPLICATE_KEY);
    }

    @Test
    void aStaleVersionIsRefusedAcrossApplications() {
        restart(0, PART);
        Object id = insert("{'code': 'a'}").get("_id");
        try (TestApplication other = new TestApplication(database()).start()) {
            other.run(x -> x.upsert("Part", json("{'code': 'a', 'stock': '5'}"), Map.of()));
        }

        assertThat(codeOf(() -> update("{'stock': 1, 'ars_version': 1}", "{'code': 'a'}")))
                .isEqualTo(DataErrors.VERSION_CONFLICT);
        assertThat(codeOf(() -> update("{'stock': 1, 'ars_version': 2}", "{'stock': 5}")))
                .isEqualTo(DataErrors.INVALID_QUERY);
        assertThat(Values.asObject(update("{'stock': 6, 'ars_version': 2}", "{'_id': '" + id + "'}"), ""))
                .containsEntry("ars_version", 3L)
                .containsEntry("stock", 6L);
    }

    @Test
    void anIdIsNeverUsedAgain() {
        restart(0, PART);
        Condition first = Condition.compare(
                "_id", QueryOperator.EQUAL, insert("{'code': 'a'}").get("_id"));
        application.run(x -> x.delete("Part", Map.of(), first));
        insert("{'code': 'a'}");

        assertThat(application.errorOf(x -> x.delete("Part", Map.of(), first)).code())
                .isEqualTo(DataErrors.NOT_FOUND);
    }

    @Test
    void anArrayIsLimitedAndASequenceIsNot() {
        restart(0, "{'name': 'Part', 'properties': {'n': 'Integer'}}");
        Storage storage = SqlStorage.of(application.engine);
        storage.atomically(() -> IntStream.range(0, 1001)
                .mapToObj(n -> storage.table("Part").insert(Values.object("n", (long) n)))
                .toList());
        storage.close();

        application.run(x -> {
            assertThat((List<?>) x.select(Select.from("Part"))).hasSize(1000);
            assertThat((List<?>) x.select(Select.from("Part").with(json("{'limit': 10000}"))))
                    .hasSize(1001);
            assertThat((Sequence) x.select(Select.from("Part").shape(Select.Shape.SEQUENCE)))
                    .hasSize(1001);
            assertThat(x.delete("Part", Map.of(), where("{'n': {'$gte': 1}}"))).isEqualTo(1000L);
        });
        assertThat(application.log).singleElement().asString().contains("more than 1000 results");
        assertThat(application.errorOf(x -> x.select(Select.from("Part").with(json("{'limit': 10001}")))))
                .hasMessageContaining("at most 10000");
    }

    @Test
    void aChangedDeclarationConvertsInstancesOrIsRefused() {
        restart(0, PART);
        insert("{'code': '7', 'price': 1.25, 'serial': 's'}");
        insert("{'code': '8', 'price': 1.25}");

        assertThatThrownBy(() -> restart(0, PART.replace("Decimal(2)", "Decimal(1)")))
                .hasMessageContaining("the Decimal 1.25 would become the Decimal 1.3");
        assertThatThrownBy(() -> restart(0, PART.replace("['code']", "['price']")))
                .hasMessageContaining("already has an instance");
        assertThatThrownBy(() -> restart(0, PART.replace("'Object'", "{'type': 'Object', 'required': true}")))
                .hasMessageContaining("give it a default");

        restart(0, "{'name': 'Part', 'properties': {'code': 'Integer', 'stock': 'Integer', 'price': 'Decimal(3)'}}");
        assertThat(select(Select.from("Part")
                        .where(where("{'code': {'$lt': 8}}"))
                        .property("price")
                        .property("serial")))
                .isEqualTo("[{'price':'1.250','serial':'s'}]");
        assertThat(application.log).singleElement().asString().contains("no longer has the property serial");
    }

    @Test
    void whatIsCreatedOrAlteredAtRunTimeOutlivesTheRun() {
        restart(0, PART);
        application.run(x -> {
            x.create(ResourceKind.TYPE, json("{'name': 'Part', 'rulesSuppressed': true}"), Map.of());
            x.create(ResourceKind.TYPE, json("{'name': 'Note', 'properties': {'text': 'String'}}"), Map.of());
            x.insert("Note", json("{'text': 'kept'}"), Map.of());
        });
        restart(0, PART);
        assertThat(application.engine.catalog().type("Part").rulesSuppressed()).isTrue();
        assertThat(select(Select.from("Note").property("text"))).isEqualTo("[{'text':'kept'}]");

        application.run(x -> x.drop(ResourceKind.TYPE, "Note"));
        assertThat(application.log).containsExactly("WARN DROP TYPE Note has deleted its instances: 1");
        restart(0);
        assertThat(codeOf(() -> select(Select.from("Note")))).isEqualTo(DataErrors.UNKNOWN_TYPE);
    }

    @Test
    void scheduledEventsOutliveTheRun() {
        restart(0);
        application.run(x -> {
            x.schedule("/missed", 1L, json("{'interval': 20000}"));
            x.schedule("/later", 2L, json("{'occursAt': '2026-01-01T00:01:05Z'}"));
            x.schedule("/tick", 3L, json("{'name': 'tick', 'periodic': true, 'interval': 10000}"));
            x.schedule("/gone", 4L, json("{'interval': 60000, 'isTransient': true}"));
        });
        application.passTo(15);
        assertThat(application.published).containsExactly("10 /topics/tick 3");

        restart(55);
        application.passTo(65);
        assertThat(application.published)
                .containsExactly("55 /topics/missed 1", "55 /topics/tick 3", "60 /topics/tick 3", "65 /topics/later 2");

        restart(66);
        assertThat(select(Select.from("system.scheduledevents").property("name").property("occursAt")))
                .isEqualTo("[{'name':'tick','occursAt':'2026-01-01T00:01:10Z'}]");
        application.run(x -> x.delete("system.scheduledevents", Map.of(), where("{'name': 'tick'}")));
        restart(100);
        assertThat(application.engine.nextDue()).isNull();
    }

    @Test
    void aLayoutOfAnotherVersionIsRefused() throws SQLException {
        restart(0, PART);
        insert("{'code': 'a'}");
        try (Connection connection = connect();
                PreparedStatement update = connection.prepareStatement("UPDATE vail_format SET version = 2")) {
            update.execute();
        }

        assertThatThrownBy(() -> restart(0, PART))
                .isInstanceOf(SplException.class)
                .hasMessageContaining("has layout version 2, but this application reads version 1");
    }
}
