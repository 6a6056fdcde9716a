/** Import and Export between the jobs of a cluster, through Kafka. Only a jar that has one of them carries this. */
@NullMarked
package dev.splc.flink.exchange;

import org.jspecify.annotations.NullMarked;
