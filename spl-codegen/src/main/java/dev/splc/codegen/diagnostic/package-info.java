/** The codes of the problems that arise before and after checking. */
@NullMarked
package dev.splc.codegen.diagnostic;

import org.jspecify.annotations.NullMarked;
