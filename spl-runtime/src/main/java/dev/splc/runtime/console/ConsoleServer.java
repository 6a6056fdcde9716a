package dev.splc.runtime.console;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.splc.runtime.monitor.Reading;
import dev.splc.runtime.pe.Application;
import dev.splc.runtime.pe.OperatorContext;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves one run's console, read-only and on loopback. */
public final class ConsoleServer {
    public static final String ADDRESS = "127.0.0.1";

    /** Another name may be a web site's own, pointed at loopback to read this page. A tunnel may change the port. */
    private static final Pattern LOOPBACK_HOST = Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

    private static final Pattern SAMPLES = Pattern.compile("/samples/([^/]+)/(\\d{1,6})");
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self';"
            + " img-src data:; frame-ancestors 'none'";
    private static final String JSON = "application/json";

    private final Application application;
    private final Supplier<List<OperatorContext>> operators;
    private final HttpServer server;
    private final ExecutorService workers = Executors.newCachedThreadPool(task -> new Thread(task, "console"));
    private final long startedAt = System.nanoTime();

    private record Answer(int status, String type, String body) {
        static Answer of(String type, String text) {
            return new Answer(HttpURLConnection.HTTP_OK, type, text);
        }

        static Answer of(String type, byte[] file) {
            return of(type, new String(file, StandardCharsets.UTF_8));
        }

        static Answer refusal(int status, String reason) {
            return new Answer(status, "text/plain", reason + "\n");
        }
    }

    /** Starts serving; port 0 stands for any free one. */
    public ConsoleServer(int port, Application application, Supplier<List<OperatorContext>> operators)
            throws IOException {
        this.application = application;
        this.operators = operators;
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
        server.setExecutor(workers);
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        return "http://" + ADDRESS + ":" + server.getAddress().getPort() + "/";
    }

    public void stop() {
        server.stop(0);
        workers.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Answer answer = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", answer.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", POLICY);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            headers.set("Allow", "GET, HEAD");
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(answer.status(), -1);
            } else {
                byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(answer.status(), body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Answer answer(HttpExchange exchange) throws IOException {
        String host = exchange.getRequestHeaders().getFirst("Host");
        if (host == null || !LOOPBACK_HOST.matcher(host).matches()) {
            return Answer.refusal(HttpURLConnection.HTTP_FORBIDDEN, "The console answers only as localhost.");
        }
        if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
            return Answer.refusal(HttpURLConnection.HTTP_BAD_METHOD, "The console is read-only.");
        }
        Answer found = find(String.valueOf(exchange.getRequestURI().getPath()));
        return found != null ? found : Answer.refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such page.");
    }

    private @Nullable Answer find(String path) throws IOException {
        long millis = (System.nanoTime() - startedAt) / 1_000_000;
        Matcher samples = SAMPLES.matcher(path);
        if (samples.matches()) {
            return Answer.of(
                    JSON, SamplesJson.of(operators.get(), samples.group(1), Integer.parseInt(samples.group(2))));
        }
        return switch (path) {
            case "/" -> pageFile("index.html");
            case "/graph" -> Answer.of(JSON, PageFiles.read(application.getClass(), PageFiles.GRAPH));
            case "/state" -> Answer.of(JSON, StateJson.of(operators.get(), millis));
            case "/metrics" ->
                Answer.of(
                        "text/plain; version=0.0.4",
                        PrometheusText.of(application.name(), Reading.ofAll(operators.get()), millis));
            default -> pageFile(path.substring(1));
        };
    }

    private static @Nullable Answer pageFile(String name) throws IOException {
        if (!PageFiles.NAMES.contains(name)) {
            return null;
        }
        String type = name.endsWith(".js") ? "text/javascript" : name.endsWith(".css") ? "text/css" : "text/html";
        return Answer.of(type, PageFiles.read(PageFiles.class, name));
    }
}
