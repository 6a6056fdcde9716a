/** Tests that compile and run EventScript. */
@NullMarked
package dev.splc.e2e.eventscript;

import org.jspecify.annotations.NullMarked;
