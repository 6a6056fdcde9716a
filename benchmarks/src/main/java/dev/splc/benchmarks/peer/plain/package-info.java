/** The file jobs as fast as one Java thread goes: on raw bytes, trusting the input, and skipping unused fields. */
@NullMarked
package dev.splc.benchmarks.peer.plain;

import org.jspecify.annotations.NullMarked;
