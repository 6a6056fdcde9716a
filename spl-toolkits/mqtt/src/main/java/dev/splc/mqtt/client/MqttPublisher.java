package dev.splc.mqtt.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.service.Retries;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/**
 * Publishes messages in order, and sends again what a lost connection left unconfirmed. One thread at a time uses it. Methods
 * throw {@link SplException} when the server refuses, or the retries are used up.
 */
@PublicApi
public final class MqttPublisher implements AutoCloseable {
    /** Servers drop what exceeds their limit for QoS 2, which version 3.1.1 cannot announce and is rarely lower. */
    private static final int WINDOW = 10;

    private final Retries retries;
    private final Deque<Outgoing> unconfirmed = new ArrayDeque<>();
    private Link link;
    private boolean hasFailed;

    private static final class Outgoing {
        final String topic;
        final MqttMessage content;

        /** Null until it is sent over the present connection. */
        @Nullable
        Answer answer;

        Outgoing(String topic, MqttMessage content) {
            this.topic = topic;
            this.content = content;
        }
    }

    public MqttPublisher(MqttServer server, Retries retries) {
        this.retries = retries;
        link = new Link(server, retries);
    }

    /** Connects now, as {@link #publish} otherwise does. */
    public void connect() {
        settle(0);
    }

    /** Returns before the server has confirmed the message; {@link #flush} waits for that. */
    public void publish(String topic, byte[] payload, int qos, boolean retain) {
        Topics.checkName(topic);
        Topics.checkQos(qos);
        MqttMessage content = new MqttMessage(payload);
        content.setQos(qos);
        content.setRetained(retain);
        unconfirmed.add(new Outgoing(topic, content));
        settle(WINDOW - 1);
    }

    public void flush() {
        if (!unconfirmed.isEmpty()) {
            settle(0);
        }
    }

    /** Sends all later messages to another server, and also the unconfirmed ones if the present server is gone. */
    public void moveTo(MqttServer other) {
        if (link.client.isConnected()) {
            flush();
        }
        renew(other);
    }

    /** Flushes, unless a failure has been thrown already. */
    @Override
    public void close() {
        try {
            if (!hasFailed) {
                flush();
            }
        } finally {
            link.close();
        }
    }

    private void settle(int mayRemain) {
        hasFailed = true;
        while (true) {
            long started = System.nanoTime();
            try {
                attempt(mayRemain);
                break;
            } catch (MqttException e) {
                boolean goesOn = link.retry(e, started);
                renew(link.server);
                if (!goesOn && unconfirmed.isEmpty()) {
                    break;
                } else if (!goesOn) {
                    int count = unconfirmed.size();
                    throw Retries.failure(link.unreachable(
                            count + (count == 1 ? " message is" : " messages are") + " not confirmed"));
                }
            }
        }
        hasFailed = false;
    }

    private void attempt(int mayRemain) throws MqttException {
        if (!link.client.isConnected()) {
            renew(link.server);
            link.connect(true);
        }
        for (Outgoing message : unconfirmed) {
            if (message.answer == null) {
                Answer answer = new Answer();
                link.client.publish(
                        message.topic,
                        message.content.getPayload(),
                        message.content.getQos(),
                        message.content.isRetained(),
                        null,
                        answer);
                message.answer = answer;
            }
        }
        // A connection alone is no success: a server that hangs up on one message must not be tried for ever.
        if (unconfirmed.isEmpty()) {
            retries.succeeded();
        }
        while (unconfirmed.size() > (retries.isFailing() ? 0 : mayRemain)) {
            link.await(Objects.requireNonNull(unconfirmed.element().answer));
            unconfirmed.remove();
            retries.succeeded();
        }
    }

    /** A new client has no state of the old connection to disagree with the queue. */
    private void renew(MqttServer server) {
        unconfirmed.removeIf(message -> message.answer != null && message.answer.isSuccess());
        unconfirmed.forEach(message -> message.answer = null);
        link.close();
        link = new Link(server, retries);
    }
}
