/** The expression language, from source text to what a run prints. */
@NullMarked
package dev.splc.e2e.language;

import org.jspecify.annotations.NullMarked;
