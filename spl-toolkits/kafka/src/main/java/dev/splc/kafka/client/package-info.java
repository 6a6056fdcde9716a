/** Kafka clients of bytes, with bounded retries and messages that hold no password. They know nothing of SPL's operators. */
@NullMarked
package dev.splc.kafka.client;

import org.jspecify.annotations.NullMarked;
