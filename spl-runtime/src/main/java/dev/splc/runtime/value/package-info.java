/**
 * The Java carriers of SPL's scalar values and tuples, and the descriptors that know how to handle each type.
 *
 * <p>Start with {@code ValueType}: each class named {@code *Type} is such a descriptor. The carriers are {@code RString},
 * {@code Blob}, {@code Xml} and {@code Tuple}; a {@code *Ref} holds a value that a callee may replace; the rest are their helpers.
 */
@NullMarked
package dev.splc.runtime.value;

import org.jspecify.annotations.NullMarked;
