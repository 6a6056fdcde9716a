/** The Gate operator. */
@NullMarked
package dev.splc.stdlib.utility.gate;

import org.jspecify.annotations.NullMarked;
