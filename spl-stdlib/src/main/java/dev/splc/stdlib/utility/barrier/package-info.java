/** The Barrier operator. */
@NullMarked
package dev.splc.stdlib.utility.barrier;

import org.jspecify.annotations.NullMarked;
