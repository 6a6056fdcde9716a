package dev.splc.mqtt.client;

import dev.splc.runtime.CarriesLibrary;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.Retries;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One client of one server, which can connect again after it has lost the connection. */
@CarriesLibrary(value = MqttAsyncClient.class, folders = "META-INF/services")
final class Link {
    /** The field keeps the logger, and so its level, from the collector. */
    private static final Logger CLIENT_LOG = Logger.getLogger("org.eclipse.paho.client.mqttv3");

    private static final long GLANCE_MILLIS = 100;
    private static final long FAREWELL_MILLIS = 2000;

    /** A server need not accept a longer id. */
    private static final int ID_LENGTH = 23;

    static {
        CLIENT_LOG.setLevel(Level.OFF);
    }

    final MqttServer server;
    final MqttAsyncClient client;

    private final Retries retries;

    Link(MqttServer server, Retries retries) {
        this.server = server;
        this.retries = retries;
        String id = server.clientId != null
                ? server.clientId
                : ("splc" + UUID.randomUUID().toString().replace("-", "")).substring(0, ID_LENGTH);
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        // The client finds its transports through the context's loader.
        thread.setContextClassLoader(MqttAsyncClient.class.getClassLoader());
        try {
            client = new MqttAsyncClient(server.uri, id, new MemoryPersistence());
        } catch (MqttException | IllegalArgumentException e) {
            throw new SplException(
                    "\"" + server.address() + "\" is not the URI of an MQTT server, or the client id is too long");
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    /** Returns whether the server still had the session. */
    boolean connect(boolean cleanSession) throws MqttException {
        Answer answer = new Answer();
        IMqttToken token = client.connect(server.options(cleanSession), null, answer);
        await(answer, false);
        return token.getSessionPresent();
    }

    /** Waits up to the server's time-out; once the retries are to stop, only briefly. */
    void await(Answer answer) throws MqttException {
        await(answer, true);
    }

    /**
     * Counts a failed attempt, and waits for the next; false if the attempts are abandoned.
     *
     * @throws SplException if the server refuses the client, or the bound is reached
     */
    boolean retry(MqttException failure, long startedNanos) {
        drop();
        return switch (failure.getReasonCode()) {
            case MqttException.REASON_CODE_INVALID_PROTOCOL_VERSION,
                    MqttException.REASON_CODE_INVALID_CLIENT_ID,
                    MqttException.REASON_CODE_FAILED_AUTHENTICATION,
                    MqttException.REASON_CODE_NOT_AUTHORIZED ->
                throw Retries.failure(
                        "the MQTT server at " + server.address() + " refuses the connection: " + failure.getMessage());
            default -> retries.failed(unreachable(explain(failure)), startedNanos);
        };
    }

    String unreachable(String reason) {
        return "cannot reach the MQTT server at " + server.address() + ": " + reason;
    }

    /** Ends the connection politely, if there is one. */
    void disconnect() {
        try {
            if (client.isConnected()) {
                client.disconnect(0).waitForCompletion(FAREWELL_MILLIS);
            }
        } catch (MqttException e) {
            drop();
        }
    }

    void close() {
        disconnect();
        try {
            client.close(true);
        } catch (MqttException stillConnecting) {
            drop();
        }
    }

    private void await(Answer answer, boolean needsConnection) throws MqttException {
        long left = server.timeoutMillis == 0 ? Long.MAX_VALUE : server.timeoutMillis;
        while (!answer.await(GLANCE_MILLIS)) {
            left = (retries.isStopping() ? Math.min(left, FAREWELL_MILLIS) : left) - GLANCE_MILLIS;
            if (needsConnection && !client.isConnected()) {
                throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
            } else if (left <= 0) {
                throw new MqttException(MqttException.REASON_CODE_CLIENT_TIMEOUT);
            }
        }
    }

    private void drop() {
        try {
            client.disconnectForcibly(0, 0, false);
        } catch (MqttException e) {
            // There was no connection left to end.
        }
    }

    private static String explain(MqttException failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof UnknownHostException) {
            return "unknown host";
        }
        return Objects.requireNonNullElse(
                cause == null ? null : cause.getMessage(), String.valueOf(failure.getMessage()));
    }
}
