package dev.splc.codegen.spi;

import dev.splc.runtime.PublicApi;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a {@link PrimitiveOperator} of a user's toolkit; its model names it. The class is public, has a public
 * constructor without parameters, and runs in the compiler alone.
 */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface SplGenerator {}
