package dev.splc.kafka.client;

import com.github.luben.zstd.Zstd;
import dev.splc.runtime.CarriesLibrary;
import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.service.Retries;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.util.SafeUtils;
import net.jpountz.xxhash.XXHashFactory;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.RoundRobinPartitioner;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.config.provider.FileConfigProvider;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.security.oauthbearer.OAuthBearerLoginModule;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.xerial.snappy.Snappy;

/** The way to a cluster: the properties of Kafka's clients, and how long to keep trying. One client uses one instance. */
@PublicApi
@CarriesLibrary(
        value = {
            Zstd.class,
            Snappy.class,
            LZ4Factory.class,
            XXHashFactory.class,
            SafeUtils.class,
            PlainLoginModule.class,
            ScramLoginModule.class,
            OAuthBearerLoginModule.class,
            FileConfigProvider.class
        },
        folders = {"linux/amd64", "linux/aarch64", "darwin", "win/amd64"})
public final class KafkaCluster {
    static final String GROUP = "group.id";

    private static final String SERVERS = "bootstrap.servers";
    private static final long SHORTEST_ATTEMPT_MILLIS = 1000;

    final Retries retries;

    private final Map<String, String> properties;
    private final ClassLoader plugins;

    /** The properties are Kafka's own, and must have {@code bootstrap.servers}. Serializers among them are overridden. */
    public KafkaCluster(Map<String, String> properties, Retries retries) {
        this(properties, retries, KafkaCluster.class.getClassLoader());
    }

    /** The loader finds the classes that the properties name. */
    public KafkaCluster(Map<String, String> properties, Retries retries, ClassLoader plugins) {
        if (properties.getOrDefault(SERVERS, "").isBlank()) {
            throw new SplException("the Kafka properties lack " + SERVERS);
        }
        if (properties.getOrDefault(SERVERS, "").contains("@")) {
            throw new SplException(SERVERS + " takes only HOST:PORT; credentials belong in sasl.jaas.config");
        }
        this.properties = Map.copyOf(properties);
        this.retries = retries;
        this.plugins = plugins;
    }

    public String address() {
        return property(SERVERS, "");
    }

    public boolean hasGroup() {
        return !property(GROUP, "").isEmpty();
    }

    /** A library's account of a failure, without the secrets among the properties. */
    public String explain(Throwable failure) {
        return Secrets.explain(failure, properties);
    }

    String property(String key, String fallback) {
        return properties.getOrDefault(key, fallback);
    }

    /** How long one attempt waits for an answer. */
    Duration patience() {
        return Duration.ofMillis(Math.max(SHORTEST_ATTEMPT_MILLIS, retries.periodMillis()));
    }

    KafkaConsumer<byte[], byte[]> newConsumer(Map<String, String> overrides) {
        Map<String, Object> config = new HashMap<>(Map.of(
                "isolation.level", "read_committed",
                "metadata.max.age.ms", "2000",
                // Any other request waits behind a fetch.
                "fetch.max.wait.ms", "200"));
        config.putAll(properties);
        config.putAll(overrides);
        config.put("enable.auto.commit", "false");
        config.remove(GROUP, "");
        return create(() -> new KafkaConsumer<>(config, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
    }

    KafkaProducer<byte[], byte[]> newProducer(@Nullable String transactionalId) {
        Map<String, Object> config = new HashMap<>(Map.of(
                "max.block.ms", Long.toString(patience().toMillis()),
                // The bound on retries decides when to give up.
                "delivery.timeout.ms", Integer.toString(Integer.MAX_VALUE)));
        config.putAll(properties);
        config.remove("transactional.id");
        if (transactionalId != null) {
            config.putAll(Map.of("transactional.id", transactionalId, "enable.idempotence", "true", "acks", "all"));
        }
        // Naming the class has a jar carry it: it is the one partitioner that properties can name and nothing refers
        // to.
        config.replace("partitioner.class", RoundRobinPartitioner.class.getName(), RoundRobinPartitioner.class);
        return create(() -> new KafkaProducer<>(config, new ByteArraySerializer(), new ByteArraySerializer()));
    }

    /**
     * Counts a failed attempt, and waits for the next; false if the attempts are abandoned.
     *
     * @throws SplException if another attempt cannot help, or the bound is reached
     */
    boolean retry(KafkaException failure, long startedNanos) {
        if (!isTransient(failure)) {
            throw failure(failure);
        }
        return retries.failed(unreachable(explain(failure)), startedNanos);
    }

    String unreachable(String reason) {
        return "cannot reach Kafka at " + address() + ": " + reason;
    }

    SplException failure(Throwable cause) {
        return Retries.failure("Kafka at " + address() + ": " + explain(cause));
    }

    private static boolean isTransient(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RetriableException
                    || String.valueOf(cause.getMessage()).startsWith("No resolvable bootstrap urls")) {
                return true;
            }
        }
        return false;
    }

    private <T> T create(Supplier<T> constructor) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(plugins);
        try {
            while (true) {
                long started = System.nanoTime();
                try {
                    return constructor.get();
                } catch (KafkaException e) {
                    if (!retry(e, started)) {
                        throw failure(e);
                    }
                }
            }
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
