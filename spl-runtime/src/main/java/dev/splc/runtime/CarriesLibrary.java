package dev.splc.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class that uses a library which loads classes or resources by name. An application's jar holds only the
 * classes that its code refers to; if the marked class is among them, it also holds the whole of each named library.
 */
@PublicApi
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface CarriesLibrary {
    /** For each library, a class in its top package: that package and those below it are carried. */
    Class<?>[] value();

    /** Folders outside those packages, such as {@code META-INF/services}, in the jar of the first class. */
    String[] folders() default {};
}
