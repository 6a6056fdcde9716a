/** The Expect operator, with which tests written in SPL state what a stream holds. */
@NullMarked
package dev.splc.stdlib.expect;

import org.jspecify.annotations.NullMarked;
