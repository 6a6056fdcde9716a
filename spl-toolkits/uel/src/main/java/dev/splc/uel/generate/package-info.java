/** From the model to Java. A nullable value is a flag beside a primitive, so nothing is boxed. */
@NullMarked
package dev.splc.uel.generate;

import org.jspecify.annotations.NullMarked;
