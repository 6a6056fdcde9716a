package dev.splc.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets a {@code for} loop over a function's result do without the list. The function may take nothing but its SPL
 * arguments, and the cursor may keep none that can change.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface LoopCursor {
    /**
     * A class whose constructor takes the function's arguments, with {@code boolean advance()} and a cheap
     * {@code current()}, which is called wherever the loop's variable is read.
     */
    Class<?> value();
}
