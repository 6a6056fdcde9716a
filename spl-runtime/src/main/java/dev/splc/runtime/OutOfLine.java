package dev.splc.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that the JIT is to compile once, rather than again inside each caller. It is for large ones:
 * a chain of fused operators would otherwise be optimised anew from every link, and again after each rare event in it.
 * It takes effect in generated classes, and in the copies of splc's own that an application's jar carries.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface OutOfLine {}
