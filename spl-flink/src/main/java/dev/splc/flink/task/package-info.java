/** The Flink operator that runs one processing element, and its streams and checkpoints. */
@NullMarked
package dev.splc.flink.task;

import org.jspecify.annotations.NullMarked;
