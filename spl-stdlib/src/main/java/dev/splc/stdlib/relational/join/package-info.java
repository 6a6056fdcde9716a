/** The Join operator. */
@NullMarked
package dev.splc.stdlib.relational.join;

import org.jspecify.annotations.NullMarked;
