/** The VAIL toolkit's registration. */
@NullMarked
package dev.splc.vail;

import org.jspecify.annotations.NullMarked;
