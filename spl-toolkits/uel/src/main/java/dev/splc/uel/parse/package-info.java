/** From text to syntax. ANTLR stays in here. */
@NullMarked
package dev.splc.uel.parse;

import org.jspecify.annotations.NullMarked;
