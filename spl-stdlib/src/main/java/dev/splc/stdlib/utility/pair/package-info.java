/** The Pair operator. */
@NullMarked
package dev.splc.stdlib.utility.pair;

import org.jspecify.annotations.NullMarked;
