/** The Beacon operator. */
@NullMarked
package dev.splc.stdlib.utility.beacon;

import org.jspecify.annotations.NullMarked;
