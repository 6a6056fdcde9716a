/** The standard toolkit. Each operator has a package of its own, and one line in {@link dev.splc.stdlib.StandardToolkit}. */
@NullMarked
package dev.splc.stdlib;

import org.jspecify.annotations.NullMarked;
