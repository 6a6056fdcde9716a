/** The operator Format. */
@NullMarked
package dev.splc.stdlib.utility.format;

import org.jspecify.annotations.NullMarked;
