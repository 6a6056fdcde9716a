/** The Throttle operator. */
@NullMarked
package dev.splc.stdlib.utility.throttle;

import org.jspecify.annotations.NullMarked;
