/** What generated code needs besides the engine, and the engine's place in an SPL operator. */
@NullMarked
package dev.splc.vail.run;

import org.jspecify.annotations.NullMarked;
