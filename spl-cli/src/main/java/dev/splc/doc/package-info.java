/** SPLDOC comments, and the HTML pages that {@code splc doc} makes of them. */
@NullMarked
package dev.splc.doc;

import org.jspecify.annotations.NullMarked;
