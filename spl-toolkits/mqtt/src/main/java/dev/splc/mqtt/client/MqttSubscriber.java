package dev.splc.mqtt.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.Retries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;

/**
 * Receives messages, in a session that the server keeps while the connection is down. One thread at a time uses it, except
 * where a method says otherwise. Methods throw {@link SplException} when the server refuses, or the retries are used up.
 */
@PublicApi
public final class MqttSubscriber implements AutoCloseable {
    private static final int REFUSED = 0x80;
    private static final long GLANCE_MILLIS = 200;

    /** A connection that lasts no longer than this counts as a failed attempt. */
    private static final long FLEETING_NANOS = 500_000_000;

    private final Retries retries;
    private final Inbox inbox;
    private final Map<String, Integer> subscribed = new HashMap<>();
    private volatile MqttServer server;
    private volatile Map<String, Integer> wanted = Map.of();
    private final AtomicInteger connection = new AtomicInteger();
    private Link link;
    private long connectedAt;
    private boolean hasConnected;
    private boolean hasInheritedSession;
    private boolean hasWarnedOfStrays;
    private @Nullable Message unacknowledged;

    /** The queue holds so many messages; beyond that, the server has to wait. */
    public MqttSubscriber(MqttServer server, Retries retries, int queueSize) {
        this.server = server;
        this.retries = retries;
        inbox = new Inbox(queueSize);
        link = newLink();
    }

    /** Replaces the subscriptions, each a topic filter with its QoS, at the next {@link #receive}. For any thread. */
    public void subscribe(Map<String, Integer> subscriptions) {
        subscriptions.forEach(Topics::checkFilter);
        wanted = Map.copyOf(subscriptions);
        inbox.ring();
    }

    /** Changes the server at the next {@link #receive}. For any thread. */
    public void moveTo(MqttServer other) {
        server = other;
        inbox.ring();
    }

    public String address() {
        return server.address();
    }

    /** Connects and subscribes now, as {@link #receive} otherwise does; false if the retries are abandoned. */
    public boolean connect() {
        inbox.bound(false);
        try {
            if (hasConnected && !link.client.isConnected() && System.nanoTime() - connectedAt < FLEETING_NANOS) {
                retries.failed(
                        link.unreachable("it hung up at once; another client may have the same id"), connectedAt);
            } else {
                retries.succeeded();
            }
            while (!retries.isStopping()) {
                long started = System.nanoTime();
                try {
                    attempt();
                    return true;
                } catch (MqttException e) {
                    link.retry(e, started);
                }
            }
            return false;
        } finally {
            inbox.bound(true);
        }
    }

    /** Acknowledges the previous message, and returns the next if that needs no wait. */
    public @Nullable Message poll() {
        acknowledge();
        return isChanged() ? null : take();
    }

    /** Acknowledges the previous message, and waits for the next; null once the retries are to stop. */
    public @Nullable Message receive() {
        return receive(() -> false);
    }

    /** As {@link #receive()}, but also null when the test holds, which is made several times a second. */
    public @Nullable Message receive(BooleanSupplier givesUp) {
        acknowledge();
        while (!retries.isStopping() && !givesUp.getAsBoolean()) {
            // What has arrived is handed out before the retries can run out.
            if ((isChanged() || (inbox.isEmpty() && !link.client.isConnected())) && !connect()) {
                break;
            }
            Message message = take();
            if (message != null) {
                return message;
            }
            try {
                inbox.await(GLANCE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return null;
    }

    /** Tells the server that the latest message is dealt with. */
    public void acknowledge() {
        Message done = unacknowledged;
        unacknowledged = null;
        if (done != null && done.content.getQos() == 1 && done.connection == connection.get()) {
            try {
                link.client.messageArrivedComplete(done.content.getId(), 1);
            } catch (MqttException e) {
                // The server sends the message again, as QoS 1 allows.
            }
        }
    }

    @Override
    public void close() {
        inbox.bound(false);
        leave();
        int lost = 0;
        for (Message left = inbox.poll(); left != null; left = inbox.poll()) {
            lost += left.content.getQos() == 1 && server.clientId != null ? 0 : 1;
        }
        if (lost > 0) {
            retries.warn(lost + (lost == 1 ? " message from " : " messages from ") + server.address()
                    + " had arrived unread at the end");
        }
    }

    private boolean isChanged() {
        return !link.server.equals(server) || !subscribed.equals(wanted);
    }

    private @Nullable Message take() {
        Message message = inbox.poll();
        while (message != null && hasInheritedSession && isStray(message.topic())) {
            unacknowledged = message;
            acknowledge();
            message = inbox.poll();
        }
        unacknowledged = message;
        return message;
    }

    private boolean isStray(String topic) {
        boolean isStray = wanted.keySet().stream().noneMatch(filter -> Topics.matches(filter, topic));
        if (isStray && !hasWarnedOfStrays) {
            hasWarnedOfStrays = true;
            retries.warn("the session of " + server.clientId
                    + " still has an earlier subscription; skipping its messages, such as those of " + topic);
        }
        return isStray;
    }

    private void attempt() throws MqttException {
        if (!link.server.equals(server)) {
            leave();
            link = newLink();
        }
        if (!link.client.isConnected()) {
            connection.incrementAndGet();
            boolean isResumed = link.connect(false);
            hasInheritedSession |= isResumed && !hasConnected;
            if (!isResumed) {
                if (subscribed.values().stream().anyMatch(qos -> qos > 0)) {
                    retries.warn("the MQTT server at " + link.server.address()
                            + " has not kept the session; what was published meanwhile is missed");
                }
                subscribed.clear();
            }
            hasConnected = true;
            connectedAt = System.nanoTime();
        }
        resubscribe(wanted);
    }

    /** Sends only the changes, since a subscription brings the retained messages again. */
    private void resubscribe(Map<String, Integer> target) throws MqttException {
        for (Map.Entry<String, Integer> each : target.entrySet()) {
            if (!each.getValue().equals(subscribed.get(each.getKey()))) {
                Answer answer = new Answer();
                IMqttToken token = link.client.subscribe(each.getKey(), each.getValue(), null, answer);
                link.await(answer);
                if (token.getGrantedQos()[0] == REFUSED) {
                    throw new SplException("the MQTT server at " + link.server.address()
                            + " refuses the subscription to " + each.getKey());
                }
                subscribed.put(each.getKey(), each.getValue());
            }
        }
        for (String filter : List.copyOf(subscribed.keySet())) {
            if (!target.containsKey(filter)) {
                Answer answer = new Answer();
                link.client.unsubscribe(filter, null, answer);
                link.await(answer);
                subscribed.remove(filter);
            }
        }
    }

    /** A session under a generated id is removed, since nobody could ever take it up. */
    private void leave() {
        if (link.server.clientId == null && link.client.isConnected()) {
            link.disconnect();
            try {
                link.connect(true);
            } catch (MqttException e) {
                // The server is left to expire the session.
            }
        }
        link.close();
        subscribed.clear();
        hasConnected = false;
    }

    private Link newLink() {
        Link created = new Link(server, retries);
        created.client.setManualAcks(true);
        created.client.setCallback(new MqttCallback() {
            @Override
            public void messageArrived(String topic, MqttMessage content) throws InterruptedException, MqttException {
                inbox.put(new Message(topic, content, connection.get()));
                // Acknowledged any later, it could come twice after a lost connection.
                if (content.getQos() == 2) {
                    created.client.messageArrivedComplete(content.getId(), 2);
                }
            }

            @Override
            public void connectionLost(@Nullable Throwable cause) {
                // There is no cause when the link ends the connection itself.
                if (cause != null) {
                    retries.warn("lost the connection to the MQTT server at " + created.server.address());
                }
                inbox.ring();
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
        return created;
    }
}
