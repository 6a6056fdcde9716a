/** The Switch operator. */
@NullMarked
package dev.splc.stdlib.utility.switching;

import org.jspecify.annotations.NullMarked;
