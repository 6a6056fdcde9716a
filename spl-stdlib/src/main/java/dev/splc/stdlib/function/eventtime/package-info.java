/** The functions of {@code spl.eventtime}. */
@NullMarked
package dev.splc.stdlib.function.eventtime;

import org.jspecify.annotations.NullMarked;
