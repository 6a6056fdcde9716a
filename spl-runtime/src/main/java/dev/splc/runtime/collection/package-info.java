/** SPL's lists, sets and maps. They hold primitives unboxed, and store the references they are given without copying. */
@NullMarked
package dev.splc.runtime.collection;

import org.jspecify.annotations.NullMarked;
