/** Gives a user's {@code JavaOperator} a model and a generator, so that it compiles as any other operator does. */
@NullMarked
package dev.splc.stdlib.reflective;

import org.jspecify.annotations.NullMarked;
