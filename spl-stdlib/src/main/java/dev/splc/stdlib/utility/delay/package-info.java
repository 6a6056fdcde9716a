/** The Delay operator. */
@NullMarked
package dev.splc.stdlib.utility.delay;

import org.jspecify.annotations.NullMarked;
