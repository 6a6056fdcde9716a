/** Everything in an engine that waits for a moment, in one order. */
@NullMarked
package dev.splc.vail.engine.time;

import org.jspecify.annotations.NullMarked;
