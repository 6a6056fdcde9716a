package dev.splc.vail.remote;

import dev.splc.vail.value.VailError;
import java.net.HttpURLConnection;

/** An error with its HTTP status. */
final class Refusal extends RuntimeException {
    static final String STOPPING = "io.vantiq.server.stopping";

    private static final long serialVersionUID = 1;

    final int status;
    final VailError error;

    Refusal(int status, String code, String message) {
        super(message);
        this.status = status;
        error = new VailError(code, message);
    }

    static Refusal unauthenticated() {
        return new Refusal(
                HttpURLConnection.HTTP_UNAUTHORIZED,
                "io.vantiq.authentication.failed",
                "the request needs a valid bearer token");
    }

    static Refusal notFound(String message) {
        return new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "io.vantiq.resource.not.found", message);
    }

    /** The status for an error of the engine or the program. */
    static int statusOf(VailError error) {
        return switch (error.code()) {
            case Profiles.DENIED -> HttpURLConnection.HTTP_FORBIDDEN;
            case STOPPING -> HttpURLConnection.HTTP_UNAVAILABLE;
            default -> HttpURLConnection.HTTP_BAD_REQUEST;
        };
    }
}
