/** Turns VAIL text into its syntax tree. ANTLR stays inside this package. */
@NullMarked
package dev.splc.vail.parse;

import org.jspecify.annotations.NullMarked;
