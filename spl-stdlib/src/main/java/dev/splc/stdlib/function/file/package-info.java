/** The functions of spl.file, which follow C's standard I/O and report failures as Linux error numbers. */
@NullMarked
package dev.splc.stdlib.function.file;

import org.jspecify.annotations.NullMarked;
