/** The functions of {@code spl.state}. */
@NullMarked
package dev.splc.stdlib.function.state;

import org.jspecify.annotations.NullMarked;
