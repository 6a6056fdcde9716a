/**
 * Runs a compiled VAIL application on one thread. Generated code registers procedures and rules with the {@link
 * dev.splc.vail.engine.Engine}, and its statements are calls on an {@link dev.splc.vail.engine.Execution}.
 */
@NullMarked
package dev.splc.vail.engine;

import org.jspecify.annotations.NullMarked;
