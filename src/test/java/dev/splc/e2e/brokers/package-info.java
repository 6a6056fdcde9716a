/** Real Kafka and MQTT brokers for any test, each in a process of its own on loopback. */
package dev.splc.e2e.brokers;
