package dev.splc.vail.source;

import dev.splc.vail.engine.Caller;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.resource.Connector;
import dev.splc.vail.value.Bytes;
import dev.splc.vail.value.Forms;
import dev.splc.vail.value.VailError;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A source that is an HTTP server. SELECT gets, PUBLISH posts, and polling makes an event of each answer. */
public final class RemoteSource implements Connector {
    private static final String REFUSED = "io.vantiq.source.remote.request.failed";
    private static final int SHOWN_BODY_BYTES = 1000;

    private final Engine engine;
    private final String name;
    private final HttpPeer peer;
    private final Options defaults;
    private final Duration pollingInterval;
    private boolean isClosed;

    private record Options(
            @Nullable String method,
            @Nullable String path,
            Map<String, @Nullable Object> query,
            Map<String, @Nullable Object> headers,
            @Nullable Object body,
            @Nullable String contentType,
            @Nullable String responseType) {
        static Options of(Settings settings) {
            Options options = new Options(
                    settings.text("method"),
                    settings.text("path"),
                    settings.object("query"),
                    settings.object("headers"),
                    settings.value("body", "message"),
                    settings.text("contentType"),
                    settings.text("responseType"));
            settings.finish();
            if (options.method != null && !options.method.matches("(?i)GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS")) {
                throw settings.invalid("needs GET, HEAD, POST, PUT, PATCH, DELETE or OPTIONS for method");
            }
            return options;
        }

        Options over(Options defaults) {
            return new Options(
                    method != null ? method : defaults.method,
                    path != null ? path : defaults.path,
                    merged(defaults.query, query),
                    merged(defaults.headers, headers),
                    body != null ? body : defaults.body,
                    contentType != null ? contentType : defaults.contentType,
                    responseType != null ? responseType : defaults.responseType);
        }

        private static Map<String, @Nullable Object> merged(
                Map<String, @Nullable Object> first, Map<String, @Nullable Object> second) {
            Map<String, @Nullable Object> both = new LinkedHashMap<>(first);
            both.putAll(second);
            return both;
        }
    }

    private RemoteSource(Engine engine, String name, Map<String, @Nullable Object> definition) {
        this.engine = engine;
        this.name = name;
        Settings config = Settings.declared("the source " + name, definition.get("config"));
        peer = new HttpPeer("the source " + name, config, "io.vantiq.source.request.timeout");
        defaults = Options.of(new Settings("requestDefaults of the source " + name, config.object("requestDefaults")));
        pollingInterval = config.seconds("pollingInterval", Duration.ZERO);
        config.finish();
    }

    public static void support(Engine engine) {
        engine.sources().support("REMOTE", RemoteSource::new);
    }

    @Override
    public void start() {
        if (!pollingInterval.isZero()) {
            engine.runAt(engine.now().plus(pollingInterval), this::poll);
        }
    }

    private void poll() {
        if (isClosed) {
            return;
        }
        start();
        try {
            if (!engine.sources().isMocked(name)) {
                Object answer = query(Map.of());
                engine.runAs(Caller.SYSTEM, execution -> {
                    execution.sendSourceEvent(name, answer, null);
                    return true;
                });
            }
        } catch (VailError e) {
            engine.report("polling the source " + name, e);
        }
    }

    @Override
    public void publish(Map<String, @Nullable Object> request) {
        send(
                Options.of(new Settings("a request to the source " + name, request))
                        .over(defaults),
                "POST");
    }

    @Override
    public @Nullable Object query(Map<String, @Nullable Object> given) {
        Options options =
                Options.of(new Settings("a query of the source " + name, given)).over(defaults);
        HttpPeer.Response response = send(options, "GET");
        try {
            return Payloads.read(
                    response.body(), options.responseType != null ? options.responseType : response.type());
        } catch (VailError e) {
            throw new VailError(e.code(), "in the answer of " + peer + ", " + e.getMessage());
        }
    }

    private HttpPeer.Response send(Options options, String usualMethod) {
        String method = Objects.requireNonNullElse(options.method, usualMethod).toUpperCase(Locale.ROOT);
        String type = options.contentType != null ? options.contentType : typeOf(options.body);
        Map<String, @Nullable Object> headers =
                Options.merged(options.body == null ? Map.of() : Map.of("Content-Type", type), options.headers);
        HttpRequest request = peer.request(
                        Objects.requireNonNullElse(options.path, ""), Forms.encode(options.query), headers)
                .method(
                        method,
                        options.body == null
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofByteArray(Payloads.write(options.body, type)))
                .build();
        HttpPeer.Response response = peer.send(request, peer.timeout());
        if (!response.isSuccess()) {
            // The body may echo a secret, so it is for the program and not for the message.
            String body = new String(
                    response.body(), 0, Math.min(response.body().length, SHOWN_BODY_BYTES), StandardCharsets.UTF_8);
            throw new VailError(
                    REFUSED,
                    peer + " answered a " + method + " with status " + response.status(),
                    List.of((long) response.status(), body));
        }
        return response;
    }

    private static String typeOf(@Nullable Object body) {
        return body instanceof String
                ? "text/plain; charset=utf-8"
                : body instanceof Bytes ? "application/octet-stream" : Payloads.JSON;
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
