/** Source files and positions in them. */
@NullMarked
package dev.splc.frontend.source;

import org.jspecify.annotations.NullMarked;
