package dev.splc.mqtt.run;

import dev.splc.mqtt.client.MqttServer;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.collection.SplMap;
import dev.splc.runtime.pe.OperatorContext;
import dev.splc.runtime.service.Retries;
import dev.splc.runtime.service.SettingsFiles;
import dev.splc.runtime.value.RString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** An operator's way to its server. The methods named after parameters take their values; the control port may change some. */
public final class ServerSettings {
    private static final int FORMAT = 1;
    private static final List<String> CHANGEABLE = List.of("serverURI", "trustStore", "keyStore", "keyStorePassword");

    public final Errors errors;

    private final OperatorContext context;
    private final Map<String, String> given = new HashMap<>();
    private final Map<String, String> changed = new TreeMap<>();
    private int keepAliveSeconds = MqttServer.DEFAULT_KEEP_ALIVE_SECONDS;
    private long timeoutMillis = MqttServer.DEFAULT_TIMEOUT_MILLIS;
    private int bound = Retries.DEFAULT_BOUND;
    private long periodMillis = Retries.DEFAULT_PERIOD_MILLIS;

    public ServerSettings(OperatorContext context) {
        this.context = context;
        errors = new Errors(context);
    }

    /** Takes a parameter that is a string. */
    public void set(String parameter, RString value) {
        given.put(parameter, value.toString());
    }

    public void keepAliveInterval(int seconds) {
        keepAliveSeconds = seconds;
    }

    public void commandTimeout(long millis) {
        timeoutMillis = millis;
    }

    public void reconnectionBound(int retries) {
        bound = retries;
    }

    public void period(long millis) {
        periodMillis = millis;
    }

    Retries retries() {
        return new Retries(bound, periodMillis, errors::warn, Retries.endOf(context));
    }

    MqttServer server() {
        return serverWith(changed);
    }

    /** Applies a control tuple, and gives the new server if anything differs. A faulty tuple changes nothing. */
    Optional<MqttServer> change(SplMap<RString, RString> settings) {
        Map<String, String> next = new TreeMap<>(changed);
        for (int slot = settings.firstSlot(); slot >= 0; slot = settings.nextSlot(slot)) {
            RString key = settings.keyAt(slot);
            String name = CHANGEABLE.stream()
                    .filter(each -> key.toString().equalsIgnoreCase("connection." + each))
                    .findFirst()
                    .orElseThrow(() -> new SplException("a control tuple cannot set \"" + key + "\", only connection."
                            + String.join(", connection.", CHANGEABLE)));
            next.put(name, settings.valueAt(slot).toString());
        }
        next.entrySet().removeAll(given.entrySet());
        if (next.equals(changed)) {
            return Optional.empty();
        }
        MqttServer server = serverWith(next);
        changed.clear();
        changed.putAll(next);
        return Optional.of(server);
    }

    void save(BinaryWriter out) {
        out.writeInt(FORMAT);
        out.writeInt(changed.size());
        changed.forEach((name, value) -> {
            out.writeUString(name);
            out.writeUString(value);
        });
    }

    /** Returns whether the control port had changed the server. */
    boolean restore(BinaryReader in) {
        if (in.readInt() != FORMAT) {
            throw new SplException("the checkpoint holds MQTT settings in the format of a later release");
        }
        for (int left = in.readInt(); left > 0; left--) {
            changed.put(in.readUString(), in.readUString());
        }
        return !changed.isEmpty();
    }

    private MqttServer serverWith(Map<String, String> changes) {
        Map<String, String> values = new HashMap<>(given);
        values.putAll(changes);
        String id = values.getOrDefault("clientID", "");
        MqttServer server = new MqttServer(values.getOrDefault("serverURI", ""))
                .clientId(
                        id.isEmpty() || context.channel().outer() == null
                                ? id
                                : id + "-" + context.channel().index())
                .credentials(credential("userID", "userPropName"), credential("password", "passwordPropName"))
                .keepAlive(keepAliveSeconds)
                .timeout(timeoutMillis);
        TlsSettings tls = new TlsSettings(context, values);
        return tls.isGiven() ? server.tls(tls.sockets()) : server;
    }

    private String credential(String parameter, String propertyParameter) {
        String configuration = given.getOrDefault("appConfigName", "");
        String property = given.getOrDefault(propertyParameter, "");
        String value = configuration.isEmpty()
                ? null
                : SettingsFiles.applicationConfiguration(context, configuration).get(property);
        if (value == null && !configuration.isEmpty() && !given.containsKey(parameter)) {
            throw new SplException(
                    "etc/" + configuration + ".properties lacks the property that " + propertyParameter + " names");
        }
        return value != null ? value : given.getOrDefault(parameter, "");
    }
}
