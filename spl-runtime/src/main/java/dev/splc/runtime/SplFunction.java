package dev.splc.runtime;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a public static method callable from SPL. Repeat it for prototypes that share the method. */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(SplFunction.Overloads.class)
public @interface SplFunction {
    /** The prototype, such as {@code <any T> void appendM(mutable list<T> values, T value)}. */
    String value();

    /** One line for the reference; once per name is enough. */
    String doc() default "";

    /** Whether calls are dropped, arguments and all, when assertions are off. */
    boolean assertion() default false;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    @interface Overloads {
        SplFunction[] value();
    }
}
