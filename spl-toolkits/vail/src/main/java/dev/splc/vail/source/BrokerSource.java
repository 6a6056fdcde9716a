package dev.splc.vail.source;

import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.LogLevel;
import dev.splc.runtime.service.Retries;
import dev.splc.vail.engine.Engine;
import dev.splc.vail.resource.Connector;
import dev.splc.vail.value.VailError;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What MQTT and Kafka sources share: a thread that hands messages to the engine, and bounded retries. */
abstract class BrokerSource implements Connector {
    private static final int DEFAULT_RETRIES = 5;
    private static final Duration DEFAULT_PERIOD = Duration.ofSeconds(2);
    private static final long GLANCE_MILLIS = 100;
    private static final long FAREWELL_MILLIS = 10_000;

    final String name;
    final Settings config;
    final List<String> topics;
    private final Engine engine;
    private final @Nullable String contentType;
    private final int retryBound;
    private final Duration retryPeriod;
    private final CompletableFuture<Boolean> firstAttempt = new CompletableFuture<>();
    private @Nullable Thread receiver;
    private volatile boolean isClosing;

    BrokerSource(Engine engine, String name, Map<String, @Nullable Object> definition) {
        this.engine = engine;
        this.name = name;
        config = Settings.declared("the source " + name, definition.get("config"));
        topics = config.texts("topics", "consumer.topics");
        contentType = config.text("contentType");
        retryBound = config.whole("retries", Retries.FOREVER, Integer.MAX_VALUE, DEFAULT_RETRIES);
        retryPeriod = config.seconds("retryPeriod", DEFAULT_PERIOD);
    }

    /** Subscribes, calls {@link #subscribed}, and hands over messages until {@link #isClosing}. */
    abstract void receive(Retries retries);

    /** Sends one message, and waits until the broker has it. */
    abstract void send(Settings request, Retries retries);

    /** Closes the client that sends, if there is one; the next message makes another. */
    abstract void dropSender();

    /** Ends a wait of {@link #receive} that would outlast {@link #isClosing}. */
    abstract void wakeReceiver();

    final boolean isClosing() {
        return isClosing;
    }

    final void subscribed() {
        firstAttempt.complete(true);
    }

    /** Waits for one attempt to subscribe, so that no answer to an early PUBLISH is missed. Retries go on meanwhile. */
    @Override
    public final void start() {
        if (topics.isEmpty()) {
            return;
        }
        engine.inbox().expectRequests();
        Thread thread = new Thread(this::receiveToTheEnd, "source " + name);
        thread.setDaemon(true);
        thread.start();
        receiver = thread;
        firstAttempt.join();
    }

    private void receiveToTheEnd() {
        Consumer<String> warnings = warning -> {
            onEngine(() -> warn(warning));
            firstAttempt.complete(false);
        };
        try {
            receive(new Retries(retryBound, retryPeriod.toMillis(), warnings, this::isClosing));
        } catch (RuntimeException e) {
            onEngine(() -> {
                if (!isClosing && !engine.sources().isMocked(name)) {
                    throw Retries.failure("the source " + name + ": " + e.getMessage());
                }
            });
        } finally {
            firstAttempt.complete(false);
        }
    }

    /** Waits until the rules have seen the message, so that the broker hears of none that they have not. */
    final boolean handOver(byte[] payload, String topic) {
        Future<Boolean> done = engine.inbox().submit(() -> {
            if (isClosing) {
                return false;
            }
            try {
                if (!engine.sources().isMocked(name)) {
                    engine.deliver("/sources/" + name, Payloads.read(payload, contentType), topic);
                }
            } catch (VailError e) {
                engine.report("a message of the source " + name + " on " + topic, e);
            }
            return true;
        });
        while (true) {
            try {
                return done.get(GLANCE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (isClosing) {
                    return false;
                }
            } catch (ExecutionException e) {
                return false;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
    }

    private void onEngine(Runnable work) {
        var unused = engine.inbox().submit(() -> {
            work.run();
            return true;
        });
    }

    private void warn(String warning) {
        engine.host().log(LogLevel.WARN, "the source " + name + ": " + warning);
    }

    /** The payload under one of the names, or else the part of the request that is no option. */
    final byte[] payloadOf(Settings request, String... names) {
        Object message = request.value(names);
        if (message == null) {
            return Payloads.write(request.rest(), contentType);
        }
        request.finish();
        return Payloads.write(message, contentType);
    }

    @Override
    public final void publish(Map<String, @Nullable Object> request) {
        try {
            send(
                    new Settings("a message to the source " + name, request),
                    new Retries(retryBound, retryPeriod.toMillis(), this::warn, this::isClosing));
        } catch (SplException e) {
            dropSender();
            throw new VailError(HttpPeer.UNREACHABLE, "the source " + name + ": " + e.getMessage());
        }
    }

    @Override
    public final @Nullable Object query(Map<String, @Nullable Object> options) {
        throw new VailError(
                "io.vantiq.source.query.unsupported",
                "the source " + name + " carries messages, and has nothing to SELECT");
    }

    @Override
    public final void close() {
        isClosing = true;
        wakeReceiver();
        try {
            dropSender();
            if (receiver != null) {
                receiver.join(FAREWELL_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
