/** The Decompress operator. */
@NullMarked
package dev.splc.stdlib.utility.decompress;

import org.jspecify.annotations.NullMarked;
