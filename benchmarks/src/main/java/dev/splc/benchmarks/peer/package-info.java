/** The jobs on other engines, and what they share. A peer's process prints the nanoseconds that its job took. */
@NullMarked
package dev.splc.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
