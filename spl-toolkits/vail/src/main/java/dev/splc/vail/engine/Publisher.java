package dev.splc.vail.engine;

import dev.splc.vail.engine.rule.Event;
import dev.splc.vail.resource.Names;
import dev.splc.vail.resource.ResourceKind;
import dev.splc.vail.resource.ServiceDefinition;
import dev.splc.vail.resource.TypeDefinition;
import dev.splc.vail.value.Sequence;
import dev.splc.vail.value.VailError;
import dev.splc.vail.value.Values;
import java.util.Random;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Makes events of what is published, and hands them to the rules. */
final class Publisher {
    private final Engine engine;

    Publisher(Engine engine) {
        this.engine = engine;
    }

    /** A private copy of a value that is to be sent on a path. */
    @Nullable
    Object messageFor(String path, @Nullable Object value) {
        Object message = Values.copy(value instanceof Sequence sequence ? sequence.toList() : value);
        checkMessage(path, message);
        return message;
    }

    /** Throws unless the message is of the type that is declared for the path. It is not converted. */
    void checkMessage(String path, @Nullable Object message) {
        TypeDefinition type = engine.catalog().messageTypeOf(path);
        if (type != null) {
            type.checkMessage(message);
        }
    }

    boolean isHeard(String path) {
        return engine.rules.listensTo(path)
                || !engine.catalog().forwardsOf(path).isEmpty();
    }

    /** Sends an event that the program publishes. Nothing may change the message afterwards. */
    void publish(String path, @Nullable Object message) {
        raise(path, message);
        engine.host().published(path, message);
    }

    /** Queues an event for the rules. Nothing may change the value afterwards. */
    void raise(String path, @Nullable Object value) {
        raise(path, value, null);
    }

    void raise(String path, @Nullable Object value, @Nullable String sourceTopic) {
        if (isHeard(path)) {
            engine.cascade.add("the event on " + path, () -> dispatch(path, value, sourceTopic, null));
        }
    }

    /** Runs the rules of an event now. */
    void dispatch(String path, @Nullable Object value, @Nullable String sourceTopic, @Nullable Reply reply) {
        if (engine.rules.listensTo(path)) {
            engine.rules.dispatch(new Event(newUuid(), path, value, engine.now(), sourceTopic), reply);
        }
        for (String target : engine.catalog().forwardsOf(path)) {
            try {
                if (reply != null && !target.startsWith("/services/")) {
                    dispatch(target, value, sourceTopic, reply);
                } else {
                    raise(target, value, sourceTopic);
                }
            } catch (VailError e) {
                engine.faults.report("forwarding " + path, e);
            }
        }
    }

    UUID newUuid() {
        Random random = engine.host().random();
        return new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE);
    }

    /** The path of a service's event type, given as {@code Service/event}, to which the execution may send. */
    String serviceEventPath(Execution sender, @Nullable Object reference) {
        String text = Values.asString(reference, "a service event").replaceFirst("^/services/", "");
        int slash = text.indexOf('/');
        if (slash < 0
                || !Names.isQualifiedName(text.substring(0, slash))
                || !Names.isQualifiedName(text.substring(slash + 1))) {
            throw new VailError(Names.INVALID, "a service event is named as Service/event, not as \"" + text + "\"");
        }
        String name = sender.resolve(ResourceKind.SERVICE, text.substring(0, slash));
        String event = text.substring(slash + 1);
        String path = "/services/" + name + "/" + event;
        ServiceDefinition service = engine.catalog().service(name);
        ServiceDefinition.EventType type =
                service == null ? null : service.eventTypes().get(event);
        boolean isOwn = name.equals(sender.service());
        if (type == null && (service != null || !(isOwn || engine.rules.listensTo(path)))) {
            throw new VailError(
                    "io.vantiq.service.event.not.found", "the service " + name + " has no event type " + event);
        } else if (type != null && !type.isInbound() && !isOwn) {
            throw new VailError(
                    "io.vantiq.service.event.not.inbound",
                    name + "/" + event + " is outbound, so only the service itself can publish it");
        }
        return path;
    }

    /** Handlers run at once, since no other thread could answer while the caller waits. */
    @Nullable
    Object request(String path, @Nullable Object value) {
        Reply reply = new Reply();
        Object message = messageFor(path, value);
        engine.host().published(path, message);
        engine.procedures.enter(path);
        try {
            dispatch(path, message, null, reply);
        } finally {
            engine.procedures.leave();
        }
        if (!reply.isGiven) {
            throw new VailError(
                    "io.vantiq.rulemgr.execution.callback.timeout", "no handler of " + path + " called Event.reply");
        }
        return reply.value;
    }
}
