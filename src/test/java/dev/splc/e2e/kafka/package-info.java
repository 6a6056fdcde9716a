/** The Kafka toolkit, against a real broker. */
package dev.splc.e2e.kafka;
