/** The Union operator. */
@NullMarked
package dev.splc.stdlib.utility.union;

import org.jspecify.annotations.NullMarked;
