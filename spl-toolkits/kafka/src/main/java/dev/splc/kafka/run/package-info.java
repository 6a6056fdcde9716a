/** What the generated Java of KafkaConsumer and KafkaProducer calls. */
@NullMarked
package dev.splc.kafka.run;

import org.jspecify.annotations.NullMarked;
