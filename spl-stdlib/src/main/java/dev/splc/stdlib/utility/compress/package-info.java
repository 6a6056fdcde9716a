/** The Compress operator. */
@NullMarked
package dev.splc.stdlib.utility.compress;

import org.jspecify.annotations.NullMarked;
