/** The Sort operator. */
@NullMarked
package dev.splc.stdlib.relational.sort;

import org.jspecify.annotations.NullMarked;
