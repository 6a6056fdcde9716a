/** The compiler's one entry point, {@link dev.splc.codegen.Compiler}: from source files to diagnostics, Java and a jar. */
@NullMarked
package dev.splc.codegen;

import org.jspecify.annotations.NullMarked;
