package dev.splc.vail.builtin;

import dev.splc.vail.engine.Execution;
import dev.splc.vail.resource.ResourceKind;
import org.jspecify.annotations.Nullable;

/** The services Event and Test. */
public final class EventProcedures {
    private EventProcedures() {}

    @BuiltIn(
            value = "Event.request(serviceEventName, data, timeout?)",
            doc =
                    "Runs the handlers of a service's event, and gives their reply. They run at once, so the error of the timeout comes as soon as they have ended without one.")
    public static @Nullable Object request(
            Execution execution, @Nullable Object event, @Nullable Object data, @Nullable Object timeout) {
        return execution.request(event, data, timeout);
    }

    @BuiltIn(value = "Event.reply(response)", doc = "Answers `Event.request`, and tells whether one was waiting.")
    public static boolean reply(Execution execution, @Nullable Object response) {
        return execution.reply(response);
    }

    @BuiltIn(
            value = "Event.ack()",
            doc =
                    "Does nothing, as for any event that is not reliable: a source acknowledges a message once its rules have run.")
    public static @Nullable Object ack() {
        return null;
    }

    @BuiltIn(
            value = "Event.isRedelivered()",
            doc = "False: the application never delivers an event again for want of `Event.ack`.")
    public static boolean isRedelivered() {
        return false;
    }

    @BuiltIn(
            value = "Test.startSourceMocking(sourceName, mockQueryProcedure?, mockPublishProcedure?)",
            doc =
                    "Cuts the source off. SELECT and PUBLISH go to the named procedures, if any, which get the request, after the source's name if they have two parameters.")
    public static @Nullable Object startSourceMocking(
            Execution execution, @Nullable Object source, @Nullable Object onQuery, @Nullable Object onPublish) {
        execution
                .engine()
                .sources()
                .startMocking(
                        execution.resolve(ResourceKind.SOURCE, source),
                        procedure(execution, onQuery),
                        procedure(execution, onPublish));
        return null;
    }

    @BuiltIn(value = "Test.stopSourceMocking(sourceName)", doc = "Connects the source again.")
    public static @Nullable Object stopSourceMocking(Execution execution, @Nullable Object source) {
        execution.engine().sources().stopMocking(execution.resolve(ResourceKind.SOURCE, source));
        return null;
    }

    @BuiltIn(
            value = "Test.sendMockSourceEvent(sourceName, message, topic?)",
            doc = "Makes an event as if the source had received the message.")
    public static @Nullable Object sendMockSourceEvent(
            Execution execution, @Nullable Object source, @Nullable Object message, @Nullable Object topic) {
        execution.sendSourceEvent(source, message, topic);
        return null;
    }

    private static @Nullable String procedure(Execution execution, @Nullable Object name) {
        return name == null ? null : execution.resolve(ResourceKind.PROCEDURE, name);
    }
}
