/** Checkpoints, restarts and resumed runs. */
@NullMarked
package dev.splc.e2e.recovery;

import org.jspecify.annotations.NullMarked;
