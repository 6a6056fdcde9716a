/** The parameters that all reading and writing operators share, and emitters of code specialised to a tuple type. */
@NullMarked
package dev.splc.stdlib.format;

import org.jspecify.annotations.NullMarked;
