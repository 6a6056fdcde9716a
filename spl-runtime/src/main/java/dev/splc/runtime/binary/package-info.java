/** The binary encoding of values, shared by the {@code bin} format, snapshots and the boundaries between PEs. */
@NullMarked
package dev.splc.runtime.binary;

import org.jspecify.annotations.NullMarked;
