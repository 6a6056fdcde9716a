/** The Punctor operator. */
@NullMarked
package dev.splc.stdlib.relational.punctor;

import org.jspecify.annotations.NullMarked;
