/** The file jobs and the Nexmark queries in Flink's DataStream API, on a cluster within the process. */
@NullMarked
package dev.splc.benchmarks.peer.flink;

import org.jspecify.annotations.NullMarked;
