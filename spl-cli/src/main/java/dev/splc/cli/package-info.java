/** The {@code splc} command: parses its arguments, calls the compiler and prints the result. */
@NullMarked
package dev.splc.cli;

import org.jspecify.annotations.NullMarked;
