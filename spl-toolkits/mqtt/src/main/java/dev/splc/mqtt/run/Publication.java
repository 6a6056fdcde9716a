package dev.splc.mqtt.run;

import dev.splc.mqtt.client.MqttPublisher;
import dev.splc.mqtt.client.MqttServer;
import dev.splc.mqtt.client.Topics;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.clock.Timer;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.value.RString;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An MQTTSink at run time. It waits for the server without giving way, so simulated time stands still meanwhile. */
public final class Publication {
    /** How soon unconfirmed messages are sent again if no more tuples come. */
    private static final long CONFIRM_NANOS = 1_000_000_000;

    private final ServerSettings settings;
    private final Timer confirmation;
    private final MqttPublisher publisher;
    private @Nullable String topic;
    private int qos;
    private boolean retains;

    /** The timer is to call {@link #confirm}. */
    public Publication(ServerSettings settings, Timer confirmation) {
        this.settings = settings;
        this.confirmation = confirmation;
        publisher = new MqttPublisher(settings.server(), settings.retries());
    }

    public void topic(RString name) {
        topic = name.toString();
        Topics.checkName(topic);
    }

    public String topic() {
        return Objects.requireNonNull(topic);
    }

    public void qos(int level) {
        Topics.checkQos(level);
        qos = level;
    }

    public int qos() {
        return qos;
    }

    public void retain(boolean value) {
        retains = value;
    }

    public void open(boolean isRestoring) {
        if (!isRestoring) {
            publisher.connect();
        }
    }

    public void publish(String target, int level, byte[] payload) {
        try {
            Topics.checkName(target);
            Topics.checkQos(level);
        } catch (SplException e) {
            settings.errors.skipOrThrow(e);
            return;
        }
        publisher.publish(target, payload, level, retains);
        if (!confirmation.isStarted()) {
            confirmation.startOnce(CONFIRM_NANOS);
        }
    }

    public void configure(SplMap<RString, RString> changes) {
        Optional<MqttServer> next;
        try {
            next = settings.change(changes);
        } catch (SplException e) {
            settings.errors.skipOrThrow(e);
            return;
        }
        next.ifPresent(publisher::moveTo);
    }

    public void confirm() {
        publisher.flush();
    }

    /** Nothing before the checkpoint is replayed, so the server must have it all. */
    public void save(BinaryWriter out) {
        confirm();
        settings.save(out);
    }

    public void restore(BinaryReader in) {
        if (settings.restore(in)) {
            publisher.moveTo(settings.server());
        }
    }

    public void close() {
        publisher.close();
    }
}
