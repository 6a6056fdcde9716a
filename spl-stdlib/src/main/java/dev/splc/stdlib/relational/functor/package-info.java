/** The Functor operator. */
@NullMarked
package dev.splc.stdlib.relational.functor;

import org.jspecify.annotations.NullMarked;
