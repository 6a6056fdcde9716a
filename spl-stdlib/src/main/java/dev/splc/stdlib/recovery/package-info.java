/** The operators of consistent regions. */
@NullMarked
package dev.splc.stdlib.recovery;

import org.jspecify.annotations.NullMarked;
