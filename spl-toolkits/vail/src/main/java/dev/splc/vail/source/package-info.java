/**
 * The kinds of source: MQTT, Kafka and REMOTE (HTTP). Generated code registers only those that the program declares,
 * so that its jar carries no other client.
 */
@NullMarked
package dev.splc.vail.source;

import org.jspecify.annotations.NullMarked;
