package dev.splc.uel.runtime.function;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a static method a function of UEL. One that takes a {@code Moment} first gets the present one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Builtin {
    /**
     * As in {@code Int32 list.indexOf(List(T), T?)}. T is any type of item; a value of it travels as a list of one, and may
     * be null where it is marked {@code ?}.
     */
    String value();
}
