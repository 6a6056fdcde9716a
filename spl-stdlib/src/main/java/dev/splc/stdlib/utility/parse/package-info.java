/** The operator Parse. */
@NullMarked
package dev.splc.stdlib.utility.parse;

import org.jspecify.annotations.NullMarked;
