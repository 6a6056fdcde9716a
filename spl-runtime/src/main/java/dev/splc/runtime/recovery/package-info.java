/** Checkpoints of a whole run, the folder that stores them, and restarts of what has failed. */
@NullMarked
package dev.splc.runtime.recovery;

import org.jspecify.annotations.NullMarked;
