/** The Split operator. */
@NullMarked
package dev.splc.stdlib.utility.split;

import org.jspecify.annotations.NullMarked;
