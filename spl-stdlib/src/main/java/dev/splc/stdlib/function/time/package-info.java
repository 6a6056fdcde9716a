/** The functions of spl.time, which follow the C library's calendar in the C locale. */
@NullMarked
package dev.splc.stdlib.function.time;

import org.jspecify.annotations.NullMarked;
