/** The three-step pattern on Esper. */
@NullMarked
package dev.splc.benchmarks.peer.esper;

import org.jspecify.annotations.NullMarked;
