package dev.splc.runtime.toolkit;

import dev.splc.runtime.PublicApi;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a {@link JavaOperator} an operator of the namespace that its {@code @SplNamespace} names. */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SplOperator {
    /** For {@link #inputs} and {@link #outputs}: one port or more. */
    int MANY = -1;

    /** By default, the simple name of the class. */
    String name() default "";

    String doc() default "";

    /** The number of input ports; an operator with none is a source. */
    int inputs() default 1;

    int outputs() default 1;

    /** The input ports that must have a window clause. The others take none. */
    int[] windows() default {};

    /**
     * Whether the operator submits its own window markers, as sources and operators with windows always do. Otherwise
     * those of input port 0 pass.
     */
    boolean generatesMarkers() default false;

    /** Whether, as a source, it goes on from a snapshot with the same tuples, and so may start a consistent region. */
    boolean replays() default false;
}
