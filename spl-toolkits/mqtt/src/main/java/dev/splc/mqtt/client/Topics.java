package dev.splc.mqtt.client;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import org.eclipse.paho.client.mqttv3.MqttTopic;

/** The rules of MQTT for topics and qualities of service. */
@PublicApi
public final class Topics {
    private static final int HIGHEST_QOS = 2;

    private Topics() {}

    /** Throws {@link SplException} unless one can subscribe so. */
    public static void checkFilter(String filter, int qos) {
        checkQos(qos);
        check(
                filter,
                true,
                "is no MQTT topic filter: it may not be empty, + stands for a whole level, and # for the last");
    }

    /** Throws {@link SplException} unless it is 0, 1 or 2. */
    public static void checkQos(int qos) {
        if (qos < 0 || qos > HIGHEST_QOS) {
            throw new SplException("the qos is " + qos + "; it must be 0, 1 or 2");
        }
    }

    /** Throws {@link SplException} unless one can publish to it. */
    public static void checkName(String topic) {
        check(topic, false, "is no MQTT topic to publish to: it may not be empty, or hold + or #");
    }

    /** The client's own test fails on empty levels and shared subscriptions. */
    static boolean matches(String filter, String topic) {
        String[] wanted = filter.replaceFirst("^\\$(share/[^/]+|queue)/", "").split("/", -1);
        String[] levels = topic.split("/", -1);
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].equals("#")) {
                return true;
            } else if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
                return false;
            }
        }
        return wanted.length == levels.length;
    }

    private static void check(String topic, boolean mayHaveWildcards, String rule) {
        try {
            MqttTopic.validate(topic, mayHaveWildcards);
        } catch (IllegalArgumentException e) {
            throw new SplException("\"" + topic + "\" " + rule);
        }
        // The client would accept these, and then drop the connection as it encodes them.
        if (topic.codePoints().anyMatch(c -> Character.isISOControl(c) || c >= 0xFDD0)) {
            throw new SplException(
                    "an MQTT topic may not hold control characters, or any from U+FDD0 on, such as emoji");
        }
    }
}
