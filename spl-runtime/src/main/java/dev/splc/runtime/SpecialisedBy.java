package dev.splc.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class with one type parameter, of which the compiler generates a subclass for each SPL type that needs one. A
 * native function may take it in place of the {@code ValueType} of a type variable.
 */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SpecialisedBy {
    /** The name of the {@code Specialiser}: text, so that an application's jar does not reach the compiler. */
    String value();
}
