/** MQTT clients that reconnect, with bounded retries and messages that hold no password. They know nothing of SPL's operators. */
@NullMarked
package dev.splc.mqtt.client;

import org.jspecify.annotations.NullMarked;
