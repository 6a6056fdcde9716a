package dev.splc.kafka.run;

import dev.splc.kafka.client.KafkaCluster;
import dev.splc.runtime.SplException;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.Retries;
import dev.splc.runtime.service.SettingsFiles;
import dev.splc.runtime.value.RString;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gathers an operator's client properties. A method named after a parameter takes one of its values; later ones override. */
public final class ClientSettings {
    private static final String DEFAULT_LIBRARIES = "etc/libs";

    private final OperatorContext context;
    private final Map<String, String> properties = new HashMap<>();
    private final List<Path> libraries = new ArrayList<>();
    private int bound = Retries.DEFAULT_BOUND;
    private long periodMillis = Retries.DEFAULT_PERIOD_MILLIS;

    public ClientSettings(OperatorContext context) {
        this.context = context;
    }

    public void propertiesFile(RString name) {
        properties.putAll(SettingsFiles.read(SettingsFiles.find(context, "propertiesFile", name.toString())));
    }

    public void appConfigName(RString name) {
        try {
            properties.putAll(SettingsFiles.applicationConfiguration(context, name.toString()));
        } catch (SplException e) {
            if (properties.isEmpty()) {
                throw e;
            }
            context.warn(e.getMessage() + "; going by propertiesFile alone");
        }
    }

    public void properties(RString setting) {
        String[] parts = setting.toString().split("=", 2);
        if (parts.length < 2) {
            throw new SplException("each value of properties must have the form name=value");
        }
        properties.put(parts[0].strip(), parts[1].strip());
    }

    public void clientId(RString id) {
        properties.put("client.id", id.toString());
    }

    public void groupId(RString id) {
        properties.put("group.id", id.toString());
    }

    public void staticGroupMember() {
        properties.put(
                "group.instance.id",
                (context.applicationName() + "." + context.logicalName()).replaceAll("[^\\w.]+", "-"));
    }

    public void guaranteeOrdering() {
        properties.putAll(Map.of("enable.idempotence", "true", "acks", "all"));
        properties.remove("retries", "0");
        properties.computeIfPresent(
                "max.in.flight.requests.per.connection", (key, value) -> value.matches("[1-5]") ? value : "5");
    }

    public void userLib(RString name) {
        libraries.add(SettingsFiles.find(context, "userLib", name.toString().replaceFirst("/\\*$", "")));
    }

    public void reconnectionBound(int retries) {
        bound = retries;
    }

    public void reconnectionInterval(double seconds) {
        periodMillis = Math.round(seconds * 1000);
    }

    public KafkaCluster cluster() {
        properties.replaceAll((key, value) ->
                value.replace("{applicationDir}", context.applicationDirectory().toString()));
        if (context.channel().outer() != null) {
            for (String key : List.of("client.id", "group.instance.id")) {
                properties.computeIfPresent(
                        key, (same, id) -> id + "-" + context.channel().index());
            }
        }
        for (String key : List.of("key.serializer", "value.serializer", "key.deserializer", "value.deserializer")) {
            String name = properties.remove(key);
            if (name != null
                    && !name.matches(
                            "(org\\.apache\\.kafka\\.common|com\\.ibm\\.streamsx\\.kafka)\\.serialization\\..*")) {
                throw new SplException("the property " + key
                        + " is not supported: the attribute's type decides the encoding, and a blob takes any bytes");
            }
        }
        return new KafkaCluster(
                properties, new Retries(bound, periodMillis, context::warn, Retries.endOf(context)), plugins());
    }

    private ClassLoader plugins() {
        Path usual = context.applicationDirectory().resolve(DEFAULT_LIBRARIES);
        List<URL> jars = new ArrayList<>();
        for (Path library : libraries.isEmpty() && Files.isDirectory(usual) ? List.of(usual) : libraries) {
            try (Stream<Path> files = Files.isDirectory(library) ? Files.list(library) : Stream.of(library)) {
                for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                        .sorted()
                        .toList()) {
                    jars.add(jar.toUri().toURL());
                }
            } catch (IOException e) {
                throw new SplException("cannot list the jars in " + library, e);
            }
        }
        ClassLoader own = ClientSettings.class.getClassLoader();
        return jars.isEmpty() ? own : new URLClassLoader(jars.toArray(URL[]::new), own);
    }
}
