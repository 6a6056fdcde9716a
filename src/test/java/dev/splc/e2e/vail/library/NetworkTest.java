package dev.splc.e2e.vail.library;

import static dev.splc.e2e.vail.library.Node.ADMIN;
import static dev.splc.e2e.vail.library.Node.USER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.vail.Vail;
import dev.splc.vail.value.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two processes that listen: east with an access file, and west with the token that it made. */
class NetworkTest {
    private static final String CLERK = "clerk-token-3";

    @TempDir
    static Path folder;

    private static Node east;
    private static Node west;
    private static String westToken;

    @BeforeAll
    static void start() throws Exception {
        Path jar = Node.build(folder.resolve("node.jar"));
        east = new Node(jar, folder.resolve("east"), "--access", "access.json", "--max-request", "4000");
        west = new Node(jar, folder.resolve("west"));
        westToken = Files.readString(folder.resolve("west/listen-token")).strip();
    }

    @AfterAll
    static void stop() throws IOException {
        try (Node first = east;
                Node second = west) {
            assertThat(first.process.output() + second.process.output())
                    .doesNotContain(ADMIN, USER, CLERK, westToken, "Exception");
        }
    }

    @Nested
    class Listening {
        @Test
        void proceduresTakeNamedOrPositionalArguments() throws Exception {
            assertThat(east.uri).startsWith("http://127.0.0.1:");
            assertThat(east.post(USER, "/procedures/Till.price", "{\"count\": \"3\"}"))
                    .isEqualTo("200 \"4.50\"");
            assertThat(east.post(USER, "/api/v1/resources/procedures/Till.price", "[2, 0.25]"))
                    .isEqualTo("200 \"0.50\"");
            assertThat(east.post(USER, "/procedures/Till.price", ""))
                    .startsWith("400")
                    .contains("count", "is required");
            assertThat(east.post(USER, "/procedures/Till.price", "{count"))
                    .startsWith("400")
                    .contains("not JSON", "line 1");
            assertThat(east.post(USER, "/procedures/fail", ""))
                    .startsWith("400 {\"code\":\"till.jam\",\"message\":\"drawer 2\"");
        }

        @Test
        void aRequestMayGiveTimesAsEpochMilliseconds() throws Exception {
            assertThat(east.post(USER, "/procedures/years", "[0, [1000000000000]]"))
                    .isEqualTo("200 [1970,2001]");
        }

        @Test
        void topicsReachTheRules() throws Exception {
            assertThat(east.post(USER, "/topics/bell/front", "{\"rings\": 2}")).isEqualTo("200 true");
            east.process.awaitOutput("/topics/heard");
            assertThat(east.post(USER, "/topics/a%20b", "1")).startsWith("400").contains("not the name of a topic");
        }

        @Test
        void onlyPublicProceduresNeedNoToken() throws Exception {
            for (String path : List.of(
                    "/procedures/Till.price",
                    "/procedures/absent",
                    "/procedures/Till.combination",
                    "/topics/bell",
                    "/statements")) {
                assertThat(east.post(null, path, "[1]")).startsWith("401");
                assertThat(east.post(westToken, path, "[1]")).startsWith("401");
            }
            assertThat(east.post(null, "/procedures/whoAmI", ""))
                    .isEqualTo("200 [\"publicExecutor\",null,[\"default.clerk\"],\"t1\",false,\"" + east.uri + "\"]");
            assertThat(east.post(USER, "/procedures/whoAmI", ""))
                    .startsWith("200 [\"user@example.com\",\"user@example.com\",[\"default.clerk\"],\"t1\",false");
            assertThat(east.post("wrong", "/procedures/whoAmI", "")).startsWith("401");
        }

        @Test
        void privateProceduresAreNeverServed() throws Exception {
            assertThat(east.post(ADMIN, "/procedures/Till.combination", "")).startsWith("404");
            assertThat(east.post(USER, "/procedures/Till.open", "")).isEqualTo("200 true");
        }

        @Test
        void groupsAreEnforced() throws Exception {
            assertThat(east.post(USER, "/procedures/audit", ""))
                    .startsWith("403")
                    .contains("auditors");
            assertThat(east.post(CLERK, "/procedures/audit", "")).isEqualTo("200 \"clean\"");
            assertThat(east.post(ADMIN, "/procedures/audit", "")).isEqualTo("200 \"clean\"");
        }

        @Test
        void profilesAreEnforcedAndAProceduresOwnOverrideTheCallers() throws Exception {
            assertThat(east.post(CLERK, "/topics/clerks/note", "1")).startsWith("200");
            assertThat(east.post(CLERK, "/topics/bell", "1"))
                    .startsWith("403")
                    .contains("clerk1 may not publish /topics/bell");
            assertThat(east.post(CLERK, "/procedures/Till.price", "[1]")).startsWith("403");
            assertThat(east.post(null, "/procedures/announce", "[\"/clerks/lunch\"]"))
                    .startsWith("200");
            assertThat(east.post(USER, "/procedures/announce", "[\"/bell\"]")).startsWith("403");
            assertThat(east.post(USER, "/procedures/meet", "[{\"name\": \"n\"}]"))
                    .startsWith("403")
                    .contains("may not create /nodes");
        }

        @Test
        void requestsAreBounded() throws Exception {
            assertThat(east.post(USER, "/topics/big", "1" + " ".repeat(3999))).startsWith("200");
            assertThat(east.post(USER, "/topics/big", "1" + " ".repeat(4000)))
                    .startsWith("413")
                    .contains("4000 bytes");
            assertThat(west.post(westToken, "/topics/big", " ".repeat(3 << 20)))
                    .startsWith("413")
                    .contains("1048576 bytes");
        }

        @Test
        void otherRequestsAreRefused() throws Exception {
            assertThat(east.send(USER, HttpRequest.newBuilder(URI.create(east.uri + "/procedures/Till.open"))))
                    .startsWith("405");
            assertThat(east.post(USER, "/", "")).startsWith("404");
            assertThat(east.post(USER, "/statements", "{}")).startsWith("400");
        }

        @Test
        void aSequenceIsStreamedAndItsFailureBreaksTheStream() throws Exception {
            String whole = east.post(USER, "/procedures/countdown", "[250, 0]");
            assertThat(whole).startsWith("200 [250,249,").endsWith(",1]");
            assertThat(east.post(USER, "/procedures/countdown?stream=true", "[250, 0]")
                            .replace("\n", ""))
                    .isEqualTo(whole);
            assertThat(east.post(USER, "/procedures/countdown?stream=true", "[0, 0]"))
                    .isEqualTo("200 []");
            assertThatThrownBy(() -> east.post(USER, "/procedures/countdown?stream=true", "[250, -5]"))
                    .isInstanceOf(IOException.class);
        }

        @Test
        void aMadeTokenIsForItsOwnerAlone() throws IOException {
            assertThat(Files.getPosixFilePermissions(folder.resolve("west/listen-token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(west.process.output()).contains("listen-token");
        }

        @Test
        void aPortInUseIsReported() {
            String port = east.uri.replaceFirst(".*:", "");
            Vail.statements("log.info(1)")
                    .spl()
                    .arguments("--listen", port)
                    .run()
                    .assertFailure("cannot listen on 127.0.0.1:" + port);
        }
    }

    @Nested
    class RemoteStatements {
        private static String node(String name, String uri, String token, String more) {
            return "{\"name\": \"%s\", \"uri\": \"%s\", \"accessToken\": \"%s\"%s}".formatted(name, uri, token, more);
        }

        private static Vail.Run run(String statements, String... moreNodes) {
            String shop = ", \"ars_properties\": {\"role\": \"shop\", \"tags\": [\"#open\"]}";
            List<String> nodes = new ArrayList<>(
                    List.of(node("east", east.uri, ADMIN, shop), node("west", west.uri, westToken, shop)));
            nodes.addAll(List.of(moreNodes));
            Vail.Run run = Vail.statements(statements)
                    .file("nodes.json", nodes.toString())
                    .run();
            assertThat(run.outcome().stdout() + run.log()).doesNotContain(ADMIN, USER, westToken);
            return run;
        }

        @Test
        void everyStatementTravelsWithItsTypes() throws Exception {
            List<String> events = run("""
                    var seen = []
                    INSERT Fruit(name: "fig", price: toDecimal("1.50", 2), stock: 3) AS made PROCESSED BY ALL CONTEXT TO from {
                      seen.push([from.node.name, from.status, typeOf(made.price), typeOf(made.ars_createdAt), from.node.has("accessToken")])
                    }
                    PUBLISH sort(seen) TO TOPIC "/inserted"
                    UPSERT Fruit(name: "yew", stock: 10) PROCESSED BY EXACTLY ONE name == "west"
                    UPDATE Fruit(stock: 4) WHERE name == "fig" PROCESSED BY name == "east"

                    var stocks = []
                    SELECT name, stock FROM Fruit WHERE stock > 0 PROCESSED BY ars_properties.tags == "#open" { stocks.push(Fruit.stock) }
                    var total = SELECT ONE total = sum(stock * 2) FROM Fruit PROCESSED BY ONE name == "west"
                    var last = SELECT name FROM Fruit WITH LIMIT = 1 ORDER BY name DESC PROCESSED BY EXACTLY ONE name == "west"
                    PUBLISH [sort(stocks), total.total, last[0].name] TO TOPIC "/selected"

                    var taken = 0
                    SELECT FROM Fruit PROCESSED BY AT LEAST ONE ALL UNTIL taken == 2 { taken++ }
                    DELETE Fruit WHERE stock > 0 PROCESSED BY ALL
                    var left = SELECT FROM Fruit PROCESSED BY ONE name == "west"
                    PUBLISH [taken, left] TO TOPIC "/deleted"

                    var price = EXECUTE Till.price(count: 2) PROCESSED BY ONE name == "east"
                    var all = EXECUTE * (4) WHERE name == "price" PROCESSED BY ONE name == "east"
                    PUBLISH [price + 1, all] TO TOPIC "/executed"
                    EXECUTE ASYNC announce("/later") PROCESSED BY name == "west"
                    PUBLISH 1 TO TOPIC "/greeting" PROCESSED BY name == "west"
                    PUBLISH 1 TO TOPIC "/reminder" SCHEDULE { interval: 1 millisecond } PROCESSED BY name == "west"

                    CREATE TYPE({ name: "Crate", properties: { n: { type: "Integer" } } }) PROCESSED BY name == "west"
                    var crate = INSERT Crate(n: "7") PROCESSED BY ONE name == "west"
                    DROP TYPE Crate PROCESSED BY name == "west"
                    SELECT FROM Crate PROCESSED BY name == "west" { } ON REMOTE ERROR (gone) { PUBLISH [crate.n, gone.error.code] TO TOPIC "/dropped" }
                    """).events();
            assertThat(events)
                    .containsExactly(
                            "/inserted [[\"east\",\"SUCCESS\",\"Decimal\",\"DateTime\",false],[\"west\",\"SUCCESS\",\"Decimal\",\"DateTime\",false]]",
                            "/selected [[3,4,10],26,\"yew\"]",
                            "/deleted [2,[]]",
                            "/executed [\"4.00\",[\"6.00\"]]",
                            "/dropped [7,\"io.vantiq.type.not.found\"]");
            for (String topic : List.of("/topics/later", "/topics/greeting", "/topics/reminder")) {
                west.process.awaitOutput(topic);
            }
        }

        @Test
        void servicesAndSourcesOfANodeAreReached() throws Exception {
            List<String> events = run("""
                    EXECUTE Tally.add("a") PROCESSED BY name == "west"
                    var second = EXECUTE Tally.add("b") WITH partitionKey = "a" PROCESSED BY ONE name == "west"
                    EXECUTE mockDepot() PROCESSED BY name == "west"
                    var answer = SELECT ONE FROM SOURCE Depot WITH path = "/figs" PROCESSED BY ONE name == "west"
                    PUBLISH [second, answer] TO TOPIC "/got"
                    PUBLISH 1 TO SERVICE EVENT "Tally/ping" PROCESSED BY name == "west"
                    PUBLISH { body: 2 } TO SOURCE Depot USING { path: "/order" } PROCESSED BY name == "west"
                    """).events();
            assertThat(events).containsExactly("/got [2,{\"asked\":\"/figs\"}]");
            west.process.awaitOutput("/services/Tally/ping");
            west.process.awaitOutput("{\"body\":2,\"path\":\"/order\"}");
            assertThat(west.post(westToken, "/services/Tally/ping", "1")).isEqualTo("200 true");
        }

        @Test
        void cardinalitiesAndFailures() throws IOException {
            int closed = Waiting.freePort();
            try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                Vail.Run run = run(
                        """
                        try { EXECUTE fail() PROCESSED BY ONE ars_properties.role == "shop" } catch (e) { PUBLISH e.message TO TOPIC "/count" }
                        try { EXECUTE fail() PROCESSED BY AT LEAST ONE name == "north" } catch (e) { PUBLISH e.message TO TOPIC "/count" }
                        var nothing = EXECUTE fail() PROCESSED BY ONE name == "north"
                        var noRows = SELECT ONE FROM Fruit PROCESSED BY ONE name == "north"
                        PUBLISH [nothing, noRows] TO TOPIC "/none"

                        var failures = {}
                        EXECUTE fail() AS r PROCESSED BY name in ["east", "stranger", "closed"] { failures.success = r }
                        ON REMOTE ERROR (e) { failures[e.node.name] = e }
                        EXECUTE Till.combination() AS r PROCESSED BY name == "west" { failures.success = r } ON ERROR (e) { failures.west = e }
                        EXECUTE fail() AS r PROCESSED BY name == "silent" WITHIN 100 milliseconds { } ON REMOTE ERROR (e) { failures.silent = e }
                        DROP TYPE Fruit PROCESSED BY name == "guest" { } ON REMOTE ERROR (e) { failures.guest = e }
                        for (name in sort(toArray(failures.keySet()))) {
                          PUBLISH [name, failures[name].status, failures[name].error.code] TO TOPIC "/failed"
                        }
                        log.info(failures.closed.error.message)
                        EXECUTE fail() AS r PROCESSED BY name == "east" { PUBLISH r TO TOPIC "/never" }
                        """,
                        node("stranger", west.uri, USER, ""),
                        node("guest", east.uri, USER, ""),
                        node("closed", "http://127.0.0.1:" + closed, USER, ", \"retries\": 2, \"retryPeriod\": 0.01"),
                        node("silent", "http://127.0.0.1:" + silent.getLocalPort(), USER, ""));
                assertThat(run.events())
                        .containsExactly(
                                "/count \"PROCESSED BY ONE matches 2 nodes: east, west\"",
                                "/count \"PROCESSED BY AT LEAST ONE matches 0 nodes\"",
                                "/none [null,[]]",
                                "/failed [\"closed\",\"FAILURE\",\"io.vantiq.connection.failed\"]",
                                "/failed [\"east\",\"FAILURE\",\"till.jam\"]",
                                "/failed [\"guest\",\"FAILURE\",\"io.vantiq.authorization.failed\"]",
                                "/failed [\"silent\",\"FAILURE\",\"io.vantiq.federation.request.timeout\"]",
                                "/failed [\"stranger\",\"FAILURE\",\"io.vantiq.authentication.failed\"]",
                                "/failed [\"west\",\"FAILURE\",\"io.vantiq.procedure.private\"]");
                assertThat(run.log())
                        .contains(
                                "cannot reach the node closed at http://127.0.0.1:" + closed,
                                "gave up after 3 attempts",
                                "main.vail:17: ignored a failure of the node east: drawer 2");
            }
        }

        @Test
        void nodesMayCallEachOtherBack() throws Exception {
            assertThat(east.post(ADMIN, "/procedures/meet", "[" + node("peer", west.uri, westToken, "") + "]"))
                    .startsWith("200");
            assertThat(west.post(westToken, "/procedures/meet", "[" + node("peer", east.uri, USER, "") + "]"))
                    .startsWith("200");
            assertThat(east.post(USER, "/procedures/rally", "[3]"))
                    .isEqualTo("200 " + Json.write(List.of(west.uri, east.uri, west.uri, east.uri)));
        }
    }
}
