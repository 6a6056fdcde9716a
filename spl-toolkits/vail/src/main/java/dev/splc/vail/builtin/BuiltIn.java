package dev.splc.vail.builtin;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public static method callable from VAIL. Its parameters are all {@code Object}, after the execution if it
 * needs that, and an omitted argument is null.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface BuiltIn {
    /**
     * The prototype, such as {@code slice(str|arr, start, end?)}: a bar parts the names of one parameter, {@code ?}
     * marks an optional one and {@code ...} any number. A plain name can also be called method style, and a name that
     * starts with a dot only so.
     */
    String value();

    /** One line for the reference page. */
    String doc();
}
