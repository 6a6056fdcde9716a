/** The ThreadedSplit operator. */
@NullMarked
package dev.splc.stdlib.utility.threadedsplit;

import org.jspecify.annotations.NullMarked;
