/** Reads and checks, at compile time, the JSON files that declare an application's resources. */
@NullMarked
package dev.splc.vail.resource.declare;

import org.jspecify.annotations.NullMarked;
