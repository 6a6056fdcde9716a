/** Turns the bytes of a source file into an AST, or into syntax errors. ANTLR is used here and nowhere else. */
@NullMarked
package dev.splc.frontend.parse;

import org.jspecify.annotations.NullMarked;
