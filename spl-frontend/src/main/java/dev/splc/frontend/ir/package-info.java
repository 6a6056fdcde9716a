/** Checked expressions, statements and functions: every name resolved, every conversion explicit. */
@NullMarked
package dev.splc.frontend.ir;

import org.jspecify.annotations.NullMarked;
