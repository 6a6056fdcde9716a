package dev.splc.runtime.toolkit;

import dev.splc.runtime.PublicApi;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a field of a {@link JavaOperator} into snapshots. It is a boolean, int, long, float or double, boxed or not; a
 * String, RString, Timestamp, enum or {@link Row}; or a collection or map of these, or of {@code List}s, {@code Set}s
 * and {@code Map}s of them. A field that is a collection or a map is refilled, not replaced, so it must not be null.
 */
@PublicApi
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface State {}
