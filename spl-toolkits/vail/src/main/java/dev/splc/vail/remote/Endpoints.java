package dev.splc.vail.remote;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.splc.vail.engine.Caller;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.engine.Execution;
import dev.splc.vail.engine.Procedure;
import dev.splc.vail.value.Forms;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.ValueCodec;
import dev.splc.vail.value.Values;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns HTTP requests into work for the engine. It runs on the server's threads, so values cross only as bytes. */
final class Endpoints implements HttpHandler {
    static final String STATEMENTS = "/statements";

    private static final Pattern ROUTE =
            Pattern.compile("(?:/api/v1/resources(?:/public/[^/]+)?)?/(procedures|topics|services)/(.+)");
    private static final Set<String> SECRET_HEADERS = Set.of("authorization", "proxy-authorization");
    private static final Caller ANONYMOUS = new Caller("publicExecutor", List.of(), Set.of(), false, Map.of());
    private static final int STREAMED_AT_ONCE = 100;

    private final Engine engine;
    private final Accounts accounts;
    private final Interludes interludes;
    private final int maxRequest;

    Endpoints(Engine engine, Accounts accounts, int maxRequest) {
        this.engine = engine;
        this.accounts = accounts;
        this.maxRequest = maxRequest;
        interludes = Interludes.of(engine);
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        Response response = new Response(exchange);
        try {
            serve(exchange, response);
        } catch (Refusal refusal) {
            response.fail(refusal.status, refusal.error);
        } catch (VailError error) {
            response.fail(Refusal.statusOf(error), error);
        }
        // After an exception the server drops the connection, so that half a stream does not pass for all of it.
        exchange.close();
    }

    private void serve(HttpExchange exchange, Response response) throws IOException {
        String path = String.valueOf(exchange.getRequestURI().getPath());
        Matcher route = ROUTE.matcher(path);
        if (!route.matches() && !path.equals(STATEMENTS)) {
            throw Refusal.notFound("the paths are /procedures/NAME, /topics/NAME and /services/SERVICE/EVENT");
        }
        if (!exchange.getRequestMethod().equals("POST")) {
            throw new Refusal(
                    HttpURLConnection.HTTP_BAD_METHOD, "io.vantiq.request.method.invalid", "the method must be POST");
        }
        String authorization = exchange.getRequestHeaders().getFirst("Authorization");
        boolean isProcedure = route.matches() && route.group(1).equals("procedures");
        Caller account = authorization != null ? accounts.holderOf(authorization) : isProcedure ? ANONYMOUS : null;
        if (account == null) {
            throw Refusal.unauthenticated();
        }
        Caller caller = new Caller(
                account.username(),
                account.profiles(),
                account.groups(),
                account.isAdministrator(),
                headersOf(exchange));
        byte[] body = bodyOf(exchange);
        if (isProcedure) {
            boolean streams = "true"
                    .equals(Forms.decode(Objects.requireNonNullElse(
                                    exchange.getRequestURI().getRawQuery(), ""))
                            .get("stream"));
            call(caller, authorization == null, route.group(2), body, streams, response);
        } else if (route.matches()) {
            publish(caller, route.group(1), route.group(2), body.length == 0 ? null : Json.parse(body));
            response.send(Response.JSON, json(true));
        } else {
            Map<String, @Nullable Object> statement = Values.asObject(ValueCodec.decode(body), "a statement");
            response.send(
                    Request.MEDIA_TYPE,
                    await(interludes.submit(() -> engine.runAs(
                            caller, execution -> ValueCodec.encode(Statements.run(execution, statement))))));
        }
    }

    private void publish(Caller caller, String kind, String name, @Nullable Object value) {
        onEngine(caller, execution -> {
            if (kind.equals("topics")) {
                execution.publishToTopic("/" + name, value);
            } else {
                execution.publishToService(name, value);
            }
            return true;
        });
    }

    private void call(Caller caller, boolean isAnonymous, String name, byte[] body, boolean streams, Response response)
            throws IOException {
        Object answer = onEngine(caller, execution -> {
            Procedure procedure = engine.procedure(name);
            if (isAnonymous
                    && (procedure == null
                            || procedure.isPrivate()
                            || !procedure.isPublic()
                            || procedure.group() != null)) {
                return Refusal.unauthenticated();
            }
            if (procedure == null || procedure.isPrivate()) {
                return Refusal.notFound("there is no procedure " + name);
            }
            Object result = execution.execute(
                    name,
                    Statements.arguments(body.length == 0 ? null : Json.parse(body))
                            .asJson());
            return streams && result instanceof Sequence sequence ? sequence.iterator() : json(result);
        });
        if (answer instanceof Refusal refusal) {
            throw refusal;
        } else if (answer instanceof Iterator<?> elements) {
            stream(caller, elements, response);
        } else {
            response.send(Response.JSON, (byte[]) answer);
        }
    }

    /** The engine makes a few elements at a time, so a slow reader holds up nothing else. */
    private void stream(Caller caller, Iterator<?> elements, Response response) throws IOException {
        String opening = "[";
        while (true) {
            String batch = onEngine(caller, execution -> {
                StringJoiner joined = new StringJoiner(",\n");
                for (int i = 0; i < STREAMED_AT_ONCE && elements.hasNext(); i++) {
                    joined.add(Json.write(elements.next()));
                }
                return joined.toString();
            });
            if (batch.isEmpty()) {
                response.stream(opening.equals("[") ? "[]\n" : "]\n");
                return;
            }
            response.stream(opening + batch);
            opening = ",\n";
        }
    }

    private <T> T onEngine(Caller caller, Function<Execution, T> work) {
        return await(engine.inbox().submit(() -> engine.runAs(caller, work)));
    }

    private static <T> T await(Future<T> result) {
        try {
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof VailError error) {
                throw error;
            }
            throw new Refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, VailError.EXECUTION, "the application has failed");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VailError(Refusal.STOPPING, "the application is stopping");
        }
    }

    private byte[] bodyOf(HttpExchange exchange) throws IOException {
        InputStream in = exchange.getRequestBody();
        byte[] body = in.readNBytes(maxRequest);
        if (in.read() >= 0) {
            throw new Refusal(
                    HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "io.vantiq.request.too.large",
                    "a request may have at most " + maxRequest + " bytes");
        }
        return body;
    }

    private static Map<String, String> headersOf(HttpExchange exchange) {
        Map<String, String> headers = new TreeMap<>();
        exchange.getRequestHeaders()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
        headers.keySet().removeAll(SECRET_HEADERS);
        return headers;
    }

    private static byte[] json(@Nullable Object value) {
        return (Json.write(value) + "\n").getBytes(StandardCharsets.UTF_8);
    }
}
