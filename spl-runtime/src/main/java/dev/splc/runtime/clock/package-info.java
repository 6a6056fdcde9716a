/** The one clock of a run, real or simulated, with the threads, locks and timers whose waits go through it. */
@NullMarked
package dev.splc.runtime.clock;

import org.jspecify.annotations.NullMarked;
