/** From syntax to the model, against the types of the streams. */
@NullMarked
package dev.splc.uel.check;

import org.jspecify.annotations.NullMarked;
