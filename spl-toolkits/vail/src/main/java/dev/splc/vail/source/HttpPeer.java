package dev.splc.vail.source;

import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A server that requests go to. Only a request that found no connection is repeated, since any other may have had its
 * effect. Messages show the scheme, host and port, and no more of an address. Any thread may use it.
 */
public final class HttpPeer {
    public static final String UNREACHABLE = "io.vantiq.connection.failed";

    private static final int MAX_RESPONSE_BYTES = 64 << 20;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration DEFAULT_PERIOD = Duration.ofMillis(500);
    private static final int DEFAULT_RETRIES = 3;

    private final String owner;
    private final String timeoutCode;
    private final URI base;
    private final @Nullable String authorization;
    private final int retries;
    private final Duration period;
    private final Duration timeout;

    /** Made at the first request. It follows no redirects, which would take credentials elsewhere. */
    private static final class Client {
        static final HttpClient SHARED = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(CONNECT_TIMEOUT)
                .build();
    }

    @SuppressWarnings("ArrayRecordComponent") // Responses are never compared.
    public record Response(int status, @Nullable String type, byte[] body) {
        public boolean isSuccess() {
            return status / 100 == 2;
        }
    }

    /** Takes {@code uri}, the credentials, {@code timeout}, {@code retries} and {@code retryPeriod}. */
    public HttpPeer(String owner, Settings settings, String timeoutCode) {
        this.owner = owner;
        this.timeoutCode = timeoutCode;
        try {
            base = new URI(settings.requiredText("uri"));
        } catch (URISyntaxException e) {
            throw settings.invalid("has a uri that is malformed at index " + e.getIndex());
        }
        if (!String.valueOf(base.getScheme()).matches("(?i)https?")
                || base.getHost() == null
                || base.getPort() > 0xFFFF
                || base.getRawUserInfo() != null) {
            throw settings.invalid("needs a uri like http://HOST:PORT, with no credentials in it");
        }
        authorization = authorization(settings);
        retries = settings.whole("retries", 0, Integer.MAX_VALUE, DEFAULT_RETRIES);
        period = settings.seconds("retryPeriod", DEFAULT_PERIOD);
        timeout = settings.seconds("timeout", DEFAULT_TIMEOUT);
    }

    private static @Nullable String authorization(Settings settings) {
        String token = settings.text("accessToken", "token");
        String user = settings.text("username");
        String password = settings.text("password");
        if (token != null && (user != null || password != null)) {
            throw settings.invalid("takes accessToken or a username and password, not both");
        }
        if (user == null && password == null) {
            return token == null ? null : "Bearer " + token.strip();
        }
        String login = settings.requiredText("username") + ":" + Objects.requireNonNullElse(password, "");
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(StandardCharsets.UTF_8));
    }

    public Duration timeout() {
        return timeout;
    }

    /** Such as "the node west at http://10.0.0.2:8080". */
    @Override
    public String toString() {
        return owner + " at " + base.getScheme() + "://" + base.getRawAuthority();
    }

    /** A request to a path below the peer's own, with more of a query. What a URI cannot hold is escaped. */
    public HttpRequest.Builder request(String path, String query, Map<String, @Nullable Object> headers) {
        String[] pathAndQuery = escape(path).split("\\?", 2);
        if (Arrays.stream(pathAndQuery[0].split("/", -1)).anyMatch(step -> step.matches("(?i)(\\.|%2e){2}"))) {
            throw new VailError(Settings.INVALID, "a path for " + this + " may not lead upwards");
        }
        String whole = pathAndQuery[0].isEmpty()
                ? base.getRawPath()
                : base.getRawPath().replaceFirst("/$", "") + "/" + pathAndQuery[0].replaceFirst("^/", "");
        String queries = Stream.of(base.getRawQuery(), pathAndQuery.length > 1 ? pathAndQuery[1] : null, query)
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining("&"));
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(
                base.getScheme() + "://" + base.getRawAuthority() + whole + (queries.isEmpty() ? "" : "?" + queries)));
        if (authorization != null) {
            setHeader(request, "Authorization", authorization);
        }
        headers.forEach((name, value) -> setHeader(request, name, Values.text(value)));
        return request;
    }

    private static String escape(String path) {
        return Pattern.compile("%(?!\\p{XDigit}{2})|[^\\w%.~!$&'()*+,;=:@/?-]")
                .matcher(path)
                .replaceAll(found ->
                        URLEncoder.encode(found.group(), StandardCharsets.UTF_8).replace("+", "%20"));
    }

    private void setHeader(HttpRequest.Builder request, String name, String value) {
        try {
            request.setHeader(name, value);
        } catch (IllegalArgumentException e) {
            throw new VailError(
                    Settings.INVALID,
                    "the header " + name + " for " + this + " cannot be set, or has a character that it may not");
        }
    }

    /** Waits for the whole response, and no longer than the limit in all. */
    public Response send(HttpRequest request, Duration limit) {
        HttpClient client = Client.SHARED;
        long start = System.nanoTime();
        LongSupplier millisLeft = () -> limit.toMillis() - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        try {
            for (long attempts = 1; ; attempts++) {
                try {
                    return attempt(client, request, millisLeft.getAsLong());
                } catch (ExecutionException e) {
                    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                    if (!(cause instanceof ConnectException || cause instanceof HttpConnectTimeoutException)) {
                        throw new VailError(UNREACHABLE, "the request to " + this + " failed: " + explain(cause));
                    }
                    String problem = "cannot reach " + this + ": " + explain(cause) + "; gave up after ";
                    if (attempts > retries) {
                        throw new VailError(
                                UNREACHABLE, problem + attempts + (attempts == 1 ? " attempt" : " attempts"));
                    }
                    Thread.sleep(Math.max(0, Math.min(period.toMillis(), millisLeft.getAsLong())));
                    if (millisLeft.getAsLong() <= 0) {
                        throw new VailError(timeoutCode, problem + limit.toMillis() + " ms");
                    }
                }
            }
        } catch (TimeoutException e) {
            throw new VailError(timeoutCode, this + " did not answer within " + limit.toMillis() + " ms");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new VailError(UNREACHABLE, "the request to " + this + " was abandoned");
        }
    }

    private static Response attempt(HttpClient client, HttpRequest request, long millis)
            throws ExecutionException, TimeoutException, InterruptedException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> outcome = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofByteArrayConsumer(piece -> {
                    if (body.size() <= MAX_RESPONSE_BYTES) {
                        piece.ifPresent(body::writeBytes);
                    }
                    if (body.size() > MAX_RESPONSE_BYTES) {
                        outcome.completeExceptionally(
                                new IOException("the response is larger than " + (MAX_RESPONSE_BYTES >> 20) + " MiB"));
                    }
                }));
        var unused = exchange.handle((response, failure) ->
                failure == null ? outcome.complete(response) : outcome.completeExceptionally(failure));
        try {
            HttpResponse<Void> response = outcome.get(millis, TimeUnit.MILLISECONDS);
            return new Response(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(null),
                    body.toByteArray());
        } finally {
            exchange.cancel(true);
        }
    }

    private static String explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnresolvedAddressException) {
                return "unknown host";
            }
        }
        return failure instanceof ConnectException && failure.getMessage() == null
                ? "connection refused"
                : String.valueOf(failure.getMessage());
    }
}
