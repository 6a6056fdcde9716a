package dev.splc.mqtt.run;

import dev.splc.mqtt.client.Message;
import dev.splc.mqtt.client.MqttSubscriber;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.SplList;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.MalformedMessage;
import dev.splc.runtime.service.Payloads;
import dev.splc.runtime.service.Rejects;
import dev.splc.runtime.value.RString;
import dev.splc.runtime.value.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An MQTTSource at run time. A method named after a parameter takes one of its values. */
public final class Subscription {
    private static final int DEFAULT_QUEUE_SIZE = 50;

    private final OperatorContext context;
    private final ServerSettings settings;
    private final Rejects rejects;
    private final List<String> filters = new ArrayList<>();
    private final List<Integer> levels = new ArrayList<>();
    private Map<String, Integer> subscriptions = new TreeMap<>();
    private int queueSize = DEFAULT_QUEUE_SIZE;
    private @Nullable MqttSubscriber subscriber;
    private @Nullable Message current;

    /** In the order of {@code MQTTSourceUpdate.TopicsUpdateAction}. */
    private enum Action {
        ADD,
        REMOVE,
        REPLACE,
        UPDATE
    }

    public Subscription(OperatorContext context, ServerSettings settings, boolean isPermissive) {
        this.context = context;
        this.settings = settings;
        rejects = new Rejects(context, isPermissive);
    }

    public void topics(RString names) {
        filters.addAll(split(names));
    }

    public void qos(int level) {
        levels.add(level);
    }

    public void qosStr(RString text) {
        for (String level : split(text)) {
            if (!level.matches("[012]")) {
                throw new SplException("qosStr has \"" + level + "\"; a qos must be 0, 1 or 2");
            }
            qos(Integer.parseInt(level));
        }
    }

    public void messageQueueSize(int size) {
        if (size < 1) {
            throw new SplException("messageQueueSize is " + size + "; it must be 1 or more");
        }
        queueSize = size;
    }

    /** Subscribes before any tuple moves, so that it gets what the run itself publishes. */
    public void open() {
        if (levels.size() > 1 && levels.size() != filters.size()) {
            throw new SplException("there are " + filters.size() + " topics and " + levels.size()
                    + " values of qos; give one for all, or one for each");
        }
        for (int i = 0; i < filters.size(); i++) {
            subscriptions.put(filters.get(i), levels.isEmpty() ? 0 : levels.get(Math.min(i, levels.size() - 1)));
        }
        subscriber = new MqttSubscriber(settings.server(), settings.retries(), queueSize);
        subscriber.subscribe(subscriptions);
        if (!context.isRestoring()) {
            subscriber.connect();
        }
    }

    /** Waits for a message or for something to tell the error port; false at shutdown. The previous message counts as submitted. */
    public boolean next() {
        subscriber().acknowledge();
        if (!context.proceed()) {
            return false;
        }
        current = subscriber().poll();
        if (current == null) {
            context.beginBlocking();
            try {
                current = subscriber().receive(settings.errors::hasNext);
            } finally {
                context.endBlocking();
            }
        }
        return true;
    }

    public boolean hasMessage() {
        return current != null;
    }

    public String topic() {
        return Objects.requireNonNull(current).topic();
    }

    public byte[] payload() {
        return Objects.requireNonNull(current).payload();
    }

    /** Null if the payload is malformed and to be skipped. */
    public @Nullable String textOrReject(String attribute) {
        try {
            return Payloads.ustring(payload(), attribute);
        } catch (MalformedMessage e) {
            String problem = "malformed message in topic " + topic() + " of the MQTT server at "
                    + subscriber().address() + ": " + e.getMessage();
            rejects.reject(problem);
            settings.errors.submit(problem);
            return null;
        }
    }

    /** Applies a list of {@code MQTTSourceUpdate.TopicsUpdateDesc}. */
    public void update(SplList<? extends Tuple> updates) {
        Map<String, Integer> next = new TreeMap<>(subscriptions);
        try {
            for (int i = 0; i < updates.size(); i++) {
                apply(updates.get(i), next);
            }
            subscriber().subscribe(next);
            subscriptions = next;
        } catch (SplException e) {
            settings.errors.skipOrThrow(e);
        }
    }

    public void configure(SplMap<RString, RString> changes) {
        try {
            settings.change(changes).ifPresent(subscriber()::moveTo);
        } catch (SplException e) {
            settings.errors.skipOrThrow(e);
        }
    }

    public void save(BinaryWriter out) {
        settings.save(out);
        out.writeInt(subscriptions.size());
        subscriptions.forEach((filter, level) -> {
            out.writeUString(filter);
            out.writeByte(level);
        });
    }

    public void restore(BinaryReader in) {
        if (settings.restore(in)) {
            subscriber().moveTo(settings.server());
        }
        subscriptions.clear();
        for (int left = in.readInt(); left > 0; left--) {
            subscriptions.put(in.readUString(), in.readByte());
        }
        subscriber().subscribe(subscriptions);
    }

    public void close() {
        if (subscriber != null) {
            subscriber.close();
        }
        rejects.reportTotal();
    }

    private static void apply(Tuple update, Map<String, Integer> subscriptions) {
        Action action = Action.values()[(Integer) Objects.requireNonNull(update.get("action"))];
        Integer level = (Integer) Objects.requireNonNull(update.get("qos"));
        if (action == Action.REPLACE) {
            subscriptions.clear();
        }
        SplList<?> topics = (SplList<?>) Objects.requireNonNull(update.get("topics"));
        for (int i = 0; i < topics.size(); i++) {
            String topic = String.valueOf(topics.get(i));
            switch (action) {
                case ADD, REPLACE -> subscriptions.put(topic, level);
                case UPDATE -> subscriptions.replace(topic, level);
                case REMOVE -> subscriptions.remove(topic);
            }
        }
    }

    private static List<String> split(RString list) {
        return Stream.of(list.toString().split(",", -1)).map(String::strip).toList();
    }

    private MqttSubscriber subscriber() {
        return Objects.requireNonNull(subscriber);
    }
}
