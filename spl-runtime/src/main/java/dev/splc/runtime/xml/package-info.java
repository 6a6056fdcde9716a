/** The casts between tuples and xml. */
@NullMarked
package dev.splc.runtime.xml;

import org.jspecify.annotations.NullMarked;
