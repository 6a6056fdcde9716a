/** The Java carriers of SPL's scalar values and tuples, and the descriptors that know how to handle each type. */
@NullMarked
package dev.splc.runtime.value;

import org.jspecify.annotations.NullMarked;
