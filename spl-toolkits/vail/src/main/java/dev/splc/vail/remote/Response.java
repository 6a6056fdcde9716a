package dev.splc.vail.remote;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import dev.splc.vail.value.Json;
import dev.splc.vail.value.VailError;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;

/** The answer to one HTTP request. */
final class Response {
    static final String JSON = "application/json";

    /** Closing with much unread would reset the connection before the client has read the refusal. */
    private static final int MAX_DISCARDED_BYTES = 64 << 20;

    private final HttpExchange exchange;
    private boolean hasBegun;

    Response(HttpExchange exchange) {
        this.exchange = exchange;
    }

    void send(String type, byte[] body) throws IOException {
        begin(HttpURLConnection.HTTP_OK, type, body.length);
        exchange.getResponseBody().write(body);
    }

    /** Sends a piece of JSON now. */
    void stream(String piece) throws IOException {
        if (!hasBegun) {
            begin(HttpURLConnection.HTTP_OK, JSON, 0);
        }
        exchange.getResponseBody().write(piece.getBytes(StandardCharsets.UTF_8));
        exchange.getResponseBody().flush();
    }

    /** @throws IOException also if a stream has begun, which can only be broken off */
    void fail(int status, VailError error) throws IOException {
        if (hasBegun) {
            throw new IOException(error);
        }
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
        }
        exchange.getResponseHeaders().set("Allow", "POST");
        if (exchange.getRequestMethod().equals("HEAD")) {
            begin(status, JSON, -1);
            return;
        }
        byte[] body = (Json.write(error.toObject()) + "\n").getBytes(StandardCharsets.UTF_8);
        begin(status, JSON, body.length);
        exchange.getResponseBody().write(body);
        exchange.getResponseBody().flush();
        byte[] discarded = new byte[1 << 13];
        int left = MAX_DISCARDED_BYTES;
        while (left > 0 && exchange.getRequestBody().readNBytes(discarded, 0, discarded.length) > 0) {
            left -= discarded.length;
        }
    }

    private void begin(int status, String type, int length) throws IOException {
        hasBegun = true;
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, length);
    }
}
