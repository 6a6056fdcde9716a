package dev.splc.mqtt.client;

import dev.splc.runtime.PublicApi;
import org.eclipse.paho.client.mqttv3.MqttMessage;

/** A message that has arrived. Its payload is the receiver's to keep. */
@PublicApi
public final class Message {
    final MqttMessage content;

    /** Which of the subscriber's connections brought it. */
    final int connection;

    private final String topic;

    Message(String topic, MqttMessage content, int connection) {
        this.topic = topic;
        this.content = content;
        this.connection = connection;
    }

    public String topic() {
        return topic;
    }

    public byte[] payload() {
        return content.getPayload();
    }
}
