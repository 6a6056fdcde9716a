package dev.splc.runtime.toolkit;

import dev.splc.runtime.PublicApi;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a field of a {@link JavaOperator} a parameter of the same name. It is set before the operator opens, if the
 * invocation gives it, so its initializer is its default.
 *
 * <p>The field is a boolean, int, long, float or double, boxed or not; a String, RString or Timestamp; an enum, whose
 * constants SPL gives as bare words; a {@code List} of one of these, for several values; or a {@code Function<Row, V>},
 * for an expression over a tuple of input port 0.
 */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Parameter {
    boolean required() default false;

    String doc() default "";
}
