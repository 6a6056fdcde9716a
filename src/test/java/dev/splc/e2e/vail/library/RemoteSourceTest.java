package dev.splc.e2e.vail.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.splc.e2e.brokers.Waiting;
import dev.splc.e2e.vail.Vail;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RemoteSourceTest {
    private static final String SECRET = "open-sesame-7";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;

    @BeforeEach
    void serve() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath();
                requests.add(String.join(
                        " | ",
                        exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                        exchange.getRequestHeaders().getFirst("Authorization"),
                        exchange.getRequestHeaders().getFirst("Content-Type"),
                        new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8)));
                byte[] body = (path.endsWith("text") ? "é" : "[" + requests.size() + "]")
                        .getBytes(StandardCharsets.ISO_8859_1);
                exchange.getResponseHeaders()
                        .set(
                                "Content-Type",
                                path.endsWith("text") ? "text/plain; charset=ISO-8859-1" : "application/json");
                exchange.sendResponseHeaders(path.endsWith("missing") ? 404 : 200, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private String source(String name, int port, String more) {
        return "{\"name\": \"%s\", \"type\": \"REMOTE\", \"config\": {\"uri\": \"http://127.0.0.1:%d/api?key=%s\"%s}}\n"
                .formatted(name, port, SECRET, more);
    }

    @Test
    void selectGetsAndPublishPosts() throws IOException {
        int closed = Waiting.freePort();
        Vail.Run run = Vail.statements("""
                var many = SELECT FROM SOURCE Depot WITH PATH = "/a b", query = { q: "x&y" }
                var one = SELECT ONE FROM SOURCE Depot WITH path = "text"
                PUBLISH [many, one] TO TOPIC "/got"
                PUBLISH { body: { n: 1 } } TO SOURCE Depot
                PUBLISH { body: { n: "1 2" } } TO SOURCE Depot USING { method: "put", contentType: "application/x-www-form-urlencoded" }
                try { SELECT ONE FROM SOURCE Depot WITH path = "/missing" } catch (e) { PUBLISH e.params TO TOPIC "/refused" log.info(e.message) }
                try { SELECT ONE FROM SOURCE Depot WITH path = "/../admin" } catch (e) { log.info(e.message) }
                try { SELECT ONE FROM SOURCE Depot WITH pth = "/" } catch (e) { log.info(e.message) }
                SELECT ONE FROM SOURCE Gone
                """)
                .file(
                        "sources.json",
                        source(
                                        "Depot",
                                        server.getAddress().getPort(),
                                        ", \"accessToken\": \"" + SECRET
                                                + "\", \"requestDefaults\": {\"query\": {\"v\": 2}}")
                                + source("Gone", closed, ", \"retries\": 1, \"retryPeriod\": 0"))
                .run();
        assertThat(run.eventsDespiteErrors()).contains("/got [[[1]],\"é\"]", "/refused [404,\"[5]\"]");
        assertThat(requests)
                .map(request -> request.replace(SECRET, "S"))
                .containsExactly(
                        "GET /api/a%20b?key=S&v=2&q=x%26y | Bearer S | null | ",
                        "GET /api/text?key=S&v=2 | Bearer S | null | ",
                        "POST /api?key=S&v=2 | Bearer S | application/json | {\"n\":1}",
                        "PUT /api?key=S&v=2 | Bearer S | application/x-www-form-urlencoded | n=1+2",
                        "GET /api/missing?key=S&v=2 | Bearer S | null | ");
        assertThat(run.log())
                .contains(
                        "answered a GET with status 404",
                        "may not lead upwards",
                        "has no setting pth",
                        "main.vail:9",
                        "cannot reach the source Gone at http://127.0.0.1:" + closed,
                        "gave up after 2 attempts")
                .doesNotContain(SECRET);
    }

    @Test
    void pollingFollowsTheApplicationsClock() {
        Vail program = Vail.program(
                        "RULE polled WHEN EVENT OCCURS ON \"/sources/Depot\" PUBLISH event.value TO TOPIC \"/polled\"")
                .file(
                        "sources.json",
                        source(
                                "Depot",
                                server.getAddress().getPort(),
                                ", \"pollingInterval\": 60, \"username\": \"u\", \"password\": \"p\""));
        assertThat(program.until(0).until(130).run().timedEvents())
                .containsExactly("60 /polled [1]", "120 /polled [2]");
        assertThat(requests).allMatch(request -> request.contains("Basic dTpw"));
    }
}
