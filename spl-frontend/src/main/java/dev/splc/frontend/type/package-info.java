/** SPL types. They are structural: two types are the same if they are {@code equals}. */
@NullMarked
package dev.splc.frontend.type;

import org.jspecify.annotations.NullMarked;
