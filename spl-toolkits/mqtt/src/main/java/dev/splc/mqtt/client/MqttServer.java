package dev.splc.mqtt.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import javax.net.SocketFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.jspecify.annotations.Nullable;

/** Where a server is, and how to log in. The setters return this, and precede its first use. */
@PublicApi
public final class MqttServer {
    public static final int DEFAULT_KEEP_ALIVE_SECONDS = 60;
    public static final long DEFAULT_TIMEOUT_MILLIS = 30_000;

    final String uri;

    @Nullable
    String clientId;

    long timeoutMillis = DEFAULT_TIMEOUT_MILLIS;

    private @Nullable String user;
    private @Nullable String password;
    private int keepAliveSeconds = DEFAULT_KEEP_ALIVE_SECONDS;
    private @Nullable SocketFactory tls;

    /** The scheme is tcp, ssl, ws or wss; mqtt and mqtts stand for the first two. */
    public MqttServer(String uri) {
        if (uri.contains("@")) {
            throw new SplException("the URI of an MQTT server may not hold credentials; give them apart");
        }
        this.uri = uri.strip().replaceFirst("^mqtt://", "tcp://").replaceFirst("^mqtts://", "ssl://");
        if (!this.uri.matches("(tcp|ssl)://[^/?\\s]+|wss?://\\S+")) {
            throw new SplException("\"" + address()
                    + "\" is not the URI of an MQTT server, such as tcp://HOST:1883 or ssl://HOST:8883");
        }
    }

    /** With an id of its own, a subscriber's session outlives it, and the server keeps messages of QoS 1 and 2. */
    public MqttServer clientId(String id) {
        clientId = id.isEmpty() ? null : id;
        return this;
    }

    public MqttServer credentials(String name, String secret) {
        user = name.isEmpty() ? null : name;
        password = name.isEmpty() ? null : secret;
        return this;
    }

    /** Zero for none. */
    public MqttServer keepAlive(int seconds) {
        if (seconds < 0 || seconds > 0xFFFF) {
            throw new SplException("keepAliveInterval is " + seconds + "; it must be from 0 to 65535");
        }
        keepAliveSeconds = seconds;
        return this;
    }

    /** How long to wait for an answer before the connection counts as lost; zero for no limit. */
    public MqttServer timeout(long millis) {
        if (millis < 0) {
            throw new SplException("commandTimeout is " + millis + "; it may not be negative");
        }
        timeoutMillis = millis;
        return this;
    }

    /** In place of the JVM's default, for ssl and wss. */
    public MqttServer tls(SocketFactory sockets) {
        if (!uri.startsWith("ssl:") && !uri.startsWith("wss:")) {
            throw new SplException("the settings for TLS need an ssl:// or wss:// server, not " + address());
        }
        tls = sockets;
        return this;
    }

    /** The URI without its query, which may hold a token. */
    public String address() {
        return uri.replaceFirst("\\?.*", "");
    }

    MqttConnectOptions options(boolean cleanSession) {
        MqttConnectOptions options = new MqttConnectOptions();
        // Left open, the client would repeat each failed attempt with version 3.1.
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        options.setCleanSession(cleanSession);
        options.setKeepAliveInterval(keepAliveSeconds);
        options.setConnectionTimeout((int) Math.ceil(Math.min(timeoutMillis, Integer.MAX_VALUE / 2) / 1000.0));
        // MqttPublisher limits what is in flight, and the client's count of that lags behind its tokens.
        options.setMaxInflight(1000);
        options.setSocketFactory(tls);
        options.setUserName(user);
        if (password != null) {
            options.setPassword(password.toCharArray());
        }
        return options;
    }
}
