/** Reads the counters that operators keep anyway, from outside their threads, and words them as progress and statistics. */
@NullMarked
package dev.splc.runtime.monitor;

import org.jspecify.annotations.NullMarked;
