package dev.splc.e2e.flink;

import dev.splc.flink.FlinkLibrary;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Future;

/** One mini-cluster for all tests, which lives as long as their JVM. */
final class SharedCluster {
    private static final String MINI_CLUSTER = "org.apache.flink.runtime.minicluster.MiniCluster";
    private static Rest rest;

    private SharedCluster() {}

    static synchronized Rest rest() {
        if (rest == null) {
            ClassLoader before = Thread.currentThread().getContextClassLoader();
            try {
                Thread.currentThread().setContextClassLoader(FlinkLibrary.loader());
                rest = new Rest(start(FlinkLibrary.loader()).getPort());
            } catch (Exception e) {
                throw new AssertionError("the mini-cluster did not start", e);
            } finally {
                Thread.currentThread().setContextClassLoader(before);
            }
        }
        return rest;
    }

    private static URI start(ClassLoader flink) throws Exception {
        Class<?> configuration = flink.loadClass("org.apache.flink.configuration.Configuration");
        Object options = configuration
                .getMethod("fromMap", Map.class)
                .invoke(
                        null,
                        Map.of(
                                "rest.address",
                                "127.0.0.1",
                                "rest.bind-address",
                                "127.0.0.1",
                                "rest.bind-port",
                                "0",
                                "io.tmp.dirs",
                                Files.createDirectories(Path.of("target", "flink"))
                                        .toAbsolutePath()
                                        .toString(),
                                "jobmanager.bind-host",
                                "127.0.0.1",
                                "taskmanager.bind-host",
                                "127.0.0.1",
                                "web.refresh-interval",
                                "50 ms",
                                "restart-strategy.exponential-delay.initial-backoff",
                                "50 ms",
                                "restart-strategy.type",
                                "exponential-delay"));
        Object builder = flink.loadClass(MINI_CLUSTER + "Configuration$Builder")
                .getConstructor()
                .newInstance();
        builder.getClass().getMethod("setConfiguration", configuration).invoke(builder, options);
        builder.getClass().getMethod("setNumSlotsPerTaskManager", int.class).invoke(builder, 16);
        Object settings = builder.getClass().getMethod("build").invoke(builder);
        Object cluster = flink.loadClass(MINI_CLUSTER)
                .getConstructor(settings.getClass())
                .newInstance(settings);
        cluster.getClass().getMethod("start").invoke(cluster);
        return (URI) ((Future<?>) cluster.getClass().getMethod("getRestAddress").invoke(cluster)).get();
    }
}
