/** The file jobs on one embedded member of Hazelcast Jet. */
@NullMarked
package dev.splc.benchmarks.peer.jet;

import org.jspecify.annotations.NullMarked;
