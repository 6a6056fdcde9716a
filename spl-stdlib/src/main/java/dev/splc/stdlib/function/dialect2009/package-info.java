/** The functions that mean something else under {@code --dialect 2009}. */
@NullMarked
package dev.splc.stdlib.function.dialect2009;

import org.jspecify.annotations.NullMarked;
