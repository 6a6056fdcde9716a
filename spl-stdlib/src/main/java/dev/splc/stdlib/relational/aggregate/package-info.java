/** The Aggregate operator. */
@NullMarked
package dev.splc.stdlib.relational.aggregate;

import org.jspecify.annotations.NullMarked;
